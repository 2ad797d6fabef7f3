package org.spectrace.boot.modules;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** An application, a user directory and an update centre, with modules that hold no code. */
final class Fixture {
  final Path home;
  final Path user;
  final Path centre;
  private final StringBuilder catalogue = new StringBuilder();

  Fixture(Path folder) throws IOException {
    home = folder.resolve("the application");
    user = folder.resolve("user");
    centre = Files.createDirectories(folder.resolve("the centre"));
  }

  Modules modules() {
    return new Modules(home, user);
  }

  Modules withCentre() {
    return modules().from(centre.toString());
  }

  /** Puts a module in the application. */
  void ship(String name, String version, String needs) throws IOException {
    for (Map.Entry<String, byte[]> file : entries(name, version, needs).entrySet()) {
      Path path = home.resolve(file.getKey().replace("netbeans/", "spectrace/"));
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
  }

  /** Puts a module in the update centre, and gives its NBM. */
  Path offer(String name, String version, String needs) throws Exception {
    byte[] nbm = zip(entries(name, version, needs));
    catalogue.append(
        """
        <module codenamebase="%1$s" distribution="%1$s-%2$s.nbm">
          <manifest OpenIDE-Module="%1$s" OpenIDE-Module-Specification-Version="%2$s"
            OpenIDE-Module-Module-Dependencies="%3$s"/>
          <message_digest algorithm="SHA-512" value="%4$s"/>
        </module>
        """
            .formatted(
                name,
                version,
                needs,
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(nbm))));
    Files.writeString(
        centre.resolve("updates.xml"),
        "<!DOCTYPE module_updates SYSTEM \"absent.dtd\"><module_updates>"
            + catalogue
            + "</module_updates>");
    return Files.write(centre.resolve(name + "-" + version + ".nbm"), nbm);
  }

  /** An NBM outside the centre, with more lines in its manifest and a bundle in its jar. */
  Path nbm(String name, String manifest, String bundle) throws IOException {
    Map<String, byte[]> entries = entries(name, "1.0", "");
    entries.put(
        "netbeans/modules/" + name.replace('.', '-') + ".jar",
        zip(
            Map.of(
                "META-INF/MANIFEST.MF",
                bytes("OpenIDE-Module: " + name + "\n" + manifest + "\n"),
                "Bundle.properties",
                bytes(bundle))));
    return Files.write(centre.resolveSibling(name + ".nbm"), zip(entries));
  }

  /** As in "a.b 1.0 enabled". */
  List<String> states() {
    return modules().list(warning -> {}).stream()
        .map(it -> it.module().codeName() + " " + it.module().version() + " " + it.state().word())
        .toList();
  }

  /** Every file of the user directory but the locks, with its content. */
  Map<String, String> userFiles() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(Files.createDirectories(user))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        if (!file.toString().endsWith(".lock")) {
          files.put(
              user.relativize(file).toString(),
              Files.readString(file, StandardCharsets.ISO_8859_1));
        }
      }
    }
    return files;
  }

  /** Sets an entry of an archive, or with no text takes it out. */
  static void alter(Path archive, String entry, String text) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry next = in.getNextEntry(); next != null; next = in.getNextEntry()) {
        entries.put(next.getName(), in.readAllBytes());
      }
    }
    entries.compute(entry, (name, old) -> text.isEmpty() ? null : bytes(text));
    Files.write(archive, zip(entries));
  }

  private static Map<String, byte[]> entries(String name, String version, String needs)
      throws IOException {
    String file = name.replace('.', '-');
    String manifest =
        """
        Manifest-Version: 1.0
        OpenIDE-Module: %s
        OpenIDE-Module-Specification-Version: %s
        OpenIDE-Module-Module-Dependencies: %s
        """
            .formatted(name, version, needs);
    Map<String, byte[]> entries = new HashMap<>();
    entries.put(
        "netbeans/modules/" + file + ".jar", zip(Map.of("META-INF/MANIFEST.MF", bytes(manifest))));
    entries.put("netbeans/modules/ext/" + file + "-" + version + ".txt", bytes("123456789"));
    entries.put(
        "netbeans/config/Modules/" + file + ".xml",
        bytes(
            "<param name=\"enabled\">true</param><param name=\"jar\">modules/%s.jar</param>"
                .formatted(file)));
    return entries;
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
