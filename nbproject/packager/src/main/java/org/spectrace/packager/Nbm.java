package org.spectrace.packager;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.w3c.dom.Element;

/** A packed module, with the description that it carries. */
record Nbm(Path file, Element info) {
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
    List<Element> manifests = Xml.children(info, "manifest");
    return manifests.get(0);
  }
}
