package org.spectrace.packager;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.w3c.dom.Element;

/** A packed module, with the description that it carries. */
record Nbm(Path file, Element info) {
  private static final String CONTENT = "netbeans/";
  private static final Pattern DEPENDENCY = Pattern.compile("(?:^|,)\\s*([\\w.]+)");

  static Nbm read(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry("Info/info.xml");
      Element info = entry == null ? null : Xml.read(zip.getInputStream(entry));
      if (info == null || Xml.children(info, "manifest").isEmpty()) {
        throw new IOException("it describes no module");
      }
      return new Nbm(file, info);
    }
  }

  String codeName() {
    return info.getAttribute("codenamebase");
  }

  Element manifest() {
    return Xml.children(info, "manifest").get(0);
  }

  /** The module's folder in the source, which for an analysis is the id of its step. */
  String shortName() {
    return file.getFileName().toString().replaceAll("^spectrace-|-\\d+\\.\\d.*$", "");
  }

  /** A file name that is safe in a URL, and that no other module has. */
  String publishedName() {
    String name = file.getFileName().toString();
    String version = manifest().getAttribute("OpenIDE-Module-Specification-Version");
    return codeName().startsWith("org.spectrace.") && name.matches("spectrace-[\\w.-]+")
        ? name
        : (codeName().replace('.', '-') + "-" + version + ".nbm").replaceAll("[^\\w.-]", "_");
  }

  /** The code names of the modules that this one needs. The platform's are always there. */
  List<String> needs() {
    return DEPENDENCY
        .matcher(manifest().getAttribute("OpenIDE-Module-Module-Dependencies"))
        .results()
        .map(match -> match.group(1))
        .filter(name -> !name.startsWith("org.openide.") && !name.startsWith("org.netbeans."))
        .toList();
  }

  void unpackInto(Path cluster) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (!entry.isDirectory() && entry.getName().startsWith(CONTENT)) {
          Path target = cluster.resolve(entry.getName().substring(CONTENT.length())).normalize();
          if (!target.startsWith(cluster) || Files.exists(target)) {
            throw new Refusal(
                file + " holds " + entry.getName() + ", which is not its own; build it again.");
          }
          Files.createDirectories(target.getParent());
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, target);
          }
        }
      }
    }
  }
}
