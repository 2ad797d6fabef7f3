package org.spectrace.packager;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.w3c.dom.Element;

/**
 * Lists the third-party jars that an application holds. Each is matched by its bytes to a jar in
 * Maven's repository, and its licences are those of its POM or the nearest parent that has any.
 */
record Licences(Path repository, List<Path> classPath) {
  void write(Path application) throws IOException {
    Map<String, List<String>> byLicence = new TreeMap<>();
    Map<String, List<String>> byNotice = new LinkedHashMap<>();
    for (Path jar : Folders.tree(application)) {
      String name = Folders.nameIn(application, jar);
      if (name.matches("(platform|spectrace/modules/ext)/.*\\.jar")) {
        Optional<Path> origin = originOf(jar);
        byLicence
            .computeIfAbsent(
                origin.isPresent()
                    ? licencesOf(origin.get())
                    : "Brought by an NBM file in the set: ask that module's author",
                key -> new ArrayList<>())
            .add("    " + name + origin.map(this::coordinatesOf).orElse(""));
        for (String notice : noticesIn(jar)) {
          byNotice.computeIfAbsent(notice, key -> new ArrayList<>()).add(name);
        }
      }
    }
    StringBuilder list =
        new StringBuilder(
            """
            The third-party libraries in this application, unchanged, under the licences that their
            authors declare. NOTICES.txt has the licence texts and notices that the jars carry.
            """);
    byLicence.forEach(
        (licence, jars) -> list.append("\n" + licence + "\n" + String.join("\n", jars) + "\n"));
    StringBuilder notices = new StringBuilder();
    byNotice.forEach(
        (text, jars) ->
            notices.append("==== " + String.join("\n==== ", jars) + "\n\n" + text + "\n\n"));
    Path folder = Files.createDirectories(application.resolve("licences"));
    Files.writeString(folder.resolve("THIRD-PARTY.txt"), list);
    Files.writeString(folder.resolve("NOTICES.txt"), notices);
  }

  private Optional<Path> originOf(Path jar) throws IOException {
    for (Path candidate : classPath) {
      if (candidate.startsWith(repository)
          && Files.size(candidate) == Files.size(jar)
          && Files.mismatch(candidate, jar) < 0) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** From the repository's layout: group/artifact/version/file. */
  private String coordinatesOf(Path jar) {
    return Folders.nameIn(repository, jar)
        .replaceFirst("(.*)/([^/]+)/([^/]+)/[^/]+", "  ($1:$2:$3)")
        .replace('/', '.');
  }

  private String licencesOf(Path jar) throws IOException {
    String name = Folders.nameIn(repository, jar);
    Path pom = repository.resolve(name.replaceFirst("([^/]+)/([^/]+)/[^/]+$", "$1/$2/$1-$2.pom"));
    while (true) {
      Element project = Xml.read(Files.newInputStream(pom));
      List<String> licences =
          Xml.children(project, "licenses").stream()
              .flatMap(all -> Xml.children(all, "license").stream())
              .map(one -> (Xml.text(one, "name") + "  " + Xml.text(one, "url")).strip())
              .toList();
      List<Element> parents = Xml.children(project, "parent");
      if (!licences.isEmpty()) {
        return String.join("\nor ", licences);
      } else if (parents.isEmpty()) {
        throw new Refusal(name + " declares no licence, so it cannot ship; use another library.");
      }
      String group = Xml.text(parents.get(0), "groupId").replace('.', '/');
      String artifact = Xml.text(parents.get(0), "artifactId");
      String version = Xml.text(parents.get(0), "version");
      pom =
          repository.resolve(
              String.join("/", group, artifact, version, artifact + "-" + version + ".pom"));
    }
  }

  private static List<String> noticesIn(Path jar) throws IOException {
    List<String> notices = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().matches("(?i)(META-INF/)?(LICEN[SC]E|NOTICE|COPYING)[^/]*")) {
          try (InputStream in = zip.getInputStream(entry)) {
            notices.add(new String(in.readAllBytes(), StandardCharsets.UTF_8).strip());
          }
        }
      }
    }
    return notices;
  }
}
