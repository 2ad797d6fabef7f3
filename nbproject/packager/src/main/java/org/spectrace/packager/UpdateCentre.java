package org.spectrace.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes NBMs and their catalogue, which names them by relative URL and so can be moved. */
final class UpdateCentre {
  private static final String DIGEST = "SHA-512";
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("ss/mm/HH/dd/MM/yyyy", Locale.ROOT).withZone(ZoneOffset.UTC);

  private UpdateCentre() {}

  static void write(Collection<Nbm> modules, Optional<Signer> signer, Path folder)
      throws IOException {
    Files.createDirectories(folder);
    Document catalogue = Xml.newDocument();
    Element root = catalogue.createElement("module_updates");
    root.setAttribute("timestamp", TIMESTAMP.format(Instant.now()));
    catalogue.appendChild(root);
    Map<String, Element> licences = new TreeMap<>();
    for (Nbm module : modules) {
      Path copy = folder.resolve(module.publishedName());
      if (signer.isPresent()) {
        signer.get().sign(module.file(), copy);
      } else {
        Files.copy(module.file(), copy);
      }
      Element entry = (Element) catalogue.importNode(module.info(), false);
      entry.setAttribute("distribution", copy.getFileName().toString());
      entry.setAttribute("downloadsize", Long.toString(Files.size(copy)));
      entry.appendChild(catalogue.importNode(module.manifest(), true));
      Element digest = catalogue.createElement("message_digest");
      digest.setAttribute("algorithm", DIGEST);
      digest.setAttribute("value", digestOf(copy));
      entry.appendChild(digest);
      entry.removeAttribute("license");
      for (Element licence : Xml.children(module.info(), "license")) {
        // The NBM plugin writes this where a POM names no licence; nobody should have to accept it.
        if (!licence.getTextContent().strip().endsWith("Unknown")) {
          entry.setAttribute("license", licence.getAttribute("name"));
          licences.put(licence.getAttribute("name"), licence);
        }
      }
      root.appendChild(entry);
    }
    licences.values().forEach(licence -> root.appendChild(catalogue.importNode(licence, true)));
    Xml.write(
        catalogue,
        "-//NetBeans//DTD Autoupdate Catalog 2.8//EN",
        "http://www.netbeans.org/dtds/autoupdate-catalog-2_8.dtd",
        folder.resolve("updates.xml"));
  }

  private static String digestOf(Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance(DIGEST).digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
