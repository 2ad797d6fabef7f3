package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The platform's list of the files that a module brought into a cluster. */
final class TrackingFile {
  private static final Pattern FILE = Pattern.compile("<file\\s[^>]*?name=\"([^\"]+)\"");

  private TrackingFile() {}

  static String pathOf(String codeName) {
    return "update_tracking/" + codeName.replace('.', '-') + ".xml";
  }

  /** The module's own files, relative to the cluster, without its status and tracking files. */
  static List<String> filesOf(String codeName, Path cluster) throws IOException {
    Path file = cluster.resolve(pathOf(codeName));
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    return FILE.matcher(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
        .results()
        .map(match -> match.group(1))
        .filter(name -> Nbm.staysInside(name) && !Nbm.isReserved(name, codeName))
        .toList();
  }

  static String text(Descriptor module, Map<String, Path> files, String status) throws IOException {
    StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text.append("<module codename=\"")
        .append(module.codeName())
        .append(module.release() < 0 ? "" : "/" + module.release())
        .append("\">\n    <module_version install_time=\"")
        .append(System.currentTimeMillis())
        .append("\" last=\"true\" origin=\"updater\" specification_version=\"")
        .append(module.version())
        .append("\">\n")
        .append(
            line(StatusFile.pathOf(module.codeName()), status.getBytes(StandardCharsets.UTF_8)));
    for (Map.Entry<String, Path> file : files.entrySet()) {
      text.append(line(file.getKey(), Files.readAllBytes(file.getValue())));
    }
    return text.append("    </module_version>\n</module>\n").toString();
  }

  private static String line(String name, byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return "        <file crc=\"" + crc.getValue() + "\" name=\"" + name + "\"/>\n";
  }
}
