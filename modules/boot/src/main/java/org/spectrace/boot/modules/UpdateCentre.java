package org.spectrace.boot.modules;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A catalogue and its NBMs, in a folder or on a web server. No other server is ever asked. */
final class UpdateCentre {
  private static final String CATALOGUE = "updates.xml";
  private static final int PATIENCE_MS = 20_000;
  private static final int MOST_REDIRECTS = 5;

  /** A module of the catalogue, with its digests in hexadecimal by algorithm. */
  record Offer(Descriptor module, URI address, Map<String, String> digests) implements Source {}

  private final Address place;
  private final URI catalogue;
  private final Map<String, Offer> offers = new TreeMap<>();

  /**
   * Reads the catalogue at a URL or path, which is its own or that of its folder. An entry that
   * cannot be read is left out with a warning.
   */
  UpdateCentre(Address place, Consumer<String> warnings) {
    this.place = place;
    try {
      catalogue = locate(place);
      NodeList modules;
      try (InputStream in = open(catalogue)) {
        Element root = parser().parse(unzipped(in)).getDocumentElement();
        if (!root.getTagName().equals("module_updates")) {
          throw new IOException("it has no catalogue of modules");
        }
        modules = root.getElementsByTagName("module");
      }
      for (int i = 0; i < modules.getLength(); i++) {
        add((Element) modules.item(i), warnings);
      }
    } catch (IOException | SAXException | URISyntaxException | IllegalArgumentException e) {
      throw new Refusal(
          "The update centre " + place + " cannot be read (" + cause(e) + "); check its address.",
          e);
    }
  }

  /** The newest version of each module, by code name. */
  Map<String, Offer> offers() {
    return offers;
  }

  /** Fetches, checks and unpacks a module in an empty folder. */
  Nbm download(Offer offer, Path folder) {
    String name = offer.module().codeName();
    Path file = folder.resolve("download.nbm");
    try (InputStream in = open(offer.address())) {
      Files.copy(in, file);
      for (Map.Entry<String, String> digest : offer.digests().entrySet()) {
        byte[] found = MessageDigest.getInstance(digest.getKey()).digest(Files.readAllBytes(file));
        if (!HexFormat.of().formatHex(found).equalsIgnoreCase(digest.getValue())) {
          throw unlikeTheCatalogue(name, digest.getKey() + " digest");
        }
      }
    } catch (IOException | NoSuchAlgorithmException | IllegalArgumentException e) {
      throw new Refusal(
          name + " cannot be downloaded (" + cause(e) + "); tell the update centre's keeper.", e);
    }
    Nbm nbm = Nbm.unpack(file, name, folder);
    if (!nbm.module().codeName().equals(name)
        || nbm.module().isNewerThan(offer.module())
        || offer.module().isNewerThan(nbm.module())) {
      throw unlikeTheCatalogue(name, "name or version");
    }
    return nbm;
  }

  private void add(Element entry, Consumer<String> warnings) {
    try {
      Offer offer = offer(entry);
      offers.merge(
          offer.module().codeName(), offer, (a, b) -> b.module().isNewerThan(a.module()) ? b : a);
    } catch (IOException | IllegalArgumentException e) {
      warnings.accept(
          "The catalogue's entry "
              + entry.getAttribute("codenamebase")
              + " is left out ("
              + cause(e)
              + "); tell the update centre's keeper.");
    }
  }

  /** By its content, since a server may unzip a file whose name ends in .gz. */
  private static InputStream unzipped(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(2);
    int magic = buffered.read() | buffered.read() << 8;
    buffered.reset();
    return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(buffered) : buffered;
  }

  private static Refusal unlikeTheCatalogue(String name, String what) {
    return new Refusal(
        "The download of "
            + name
            + " is refused because its "
            + what
            + " does not match the catalogue; tell the update centre's keeper.");
  }

  private static String cause(Exception e) {
    return e instanceof NoSuchFileException ? "there is no " + e.getMessage() : "" + e.getMessage();
  }

  private static URI locate(Address address) throws URISyntaxException {
    String place = address.place();
    if (!address.isUrl()) {
      Path path = Path.of(place).toAbsolutePath();
      return (Files.isRegularFile(path) ? path : path.resolve(CATALOGUE)).toUri();
    }
    String url = place.replace(" ", "%20");
    return new URI(
        url.matches(".*\\.xml(\\.gz)?(\\?.*)?") ? url : url.replaceFirst("/*$", "/" + CATALOGUE));
  }

  private Offer offer(Element entry) throws IOException {
    if (!(entry.getElementsByTagName("manifest").item(0) instanceof Element manifest)) {
      throw new IOException("it has no manifest");
    }
    Map<String, String> digests = new TreeMap<>();
    NodeList listed = entry.getElementsByTagName("message_digest");
    for (int i = 0; i < listed.getLength(); i++) {
      Element digest = (Element) listed.item(i);
      digests.put(digest.getAttribute("algorithm"), digest.getAttribute("value"));
    }
    URI address = link(entry.getAttribute("distribution"));
    return new Offer(Descriptor.of(manifest::getAttribute), catalogue.resolve(address), digests);
  }

  /** Only the user's own password is sent, and one in a link is never shown. */
  private static URI link(String text) {
    return URI.create(Address.of(text).place().replace(" ", "%20"));
  }

  private InputStream open(URI first) throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      if (!catalogue.getScheme().equalsIgnoreCase(address.getScheme())
          || !Objects.equals(catalogue.getAuthority(), address.getAuthority())) {
        throw new IOException("it points to " + address + ", which is elsewhere");
      }
      if (address.getScheme().equalsIgnoreCase("file")) {
        return Files.newInputStream(Path.of(address));
      }
      HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(PATIENCE_MS);
      connection.setReadTimeout(PATIENCE_MS);
      place
          .authorization()
          .ifPresent(login -> connection.setRequestProperty("Authorization", login));
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection.getInputStream();
      }
      String next = connection.getHeaderField("Location");
      connection.disconnect();
      if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
        throw new IOException(
            place.authorization().isPresent()
                ? "the server refuses the user or password"
                : "the server wants USER:PASSWORD@ before its name");
      }
      if (next == null) {
        throw new IOException("the server answers " + status + " for " + address);
      }
      address = address.resolve(link(next));
    }
    throw new IOException("the server redirects without end");
  }

  /** A catalogue names a DTD on the web, which must not be fetched. */
  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
