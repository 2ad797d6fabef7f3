package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a module's manifest says of it.
 *
 * @param release the major release after the slash of its code name, or -1
 * @param java the oldest Java that it runs on, or 0
 */
public record Descriptor(
    String codeName,
    int release,
    Version version,
    String implementation,
    String title,
    String category,
    String description,
    List<Dependency> dependencies,
    int java) {
  private static final String KEY = "OpenIDE-Module";
  private static final Pattern JAVA = Pattern.compile("Java\\s*>\\s*(\\d{1,4})");

  static Descriptor read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      Attributes values = manifest == null ? new Attributes() : manifest.getMainAttributes();
      return of(key -> Objects.requireNonNullElse(values.getValue(key), ""));
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(jar.getFileName() + " is damaged: " + e.getMessage(), e);
    }
  }

  /** From a manifest that gives an empty text for what it lacks. */
  static Descriptor of(UnaryOperator<String> manifest) {
    Dependency self = Dependency.parse(manifest.apply(KEY));
    Matcher java = JAVA.matcher(manifest.apply(KEY + "-Java-Dependencies"));
    return new Descriptor(
        self.codeName(),
        self.firstRelease(),
        Version.parse(or(manifest.apply(KEY + "-Specification-Version"), "0")),
        manifest.apply(KEY + "-Implementation-Version"),
        or(manifest.apply(KEY + "-Name"), self.codeName()),
        or(manifest.apply(KEY + "-Display-Category"), "Other"),
        or(manifest.apply(KEY + "-Long-Description"), manifest.apply(KEY + "-Short-Description")),
        Stream.of(manifest.apply(KEY + "-Module-Dependencies").split(",", -1))
            .filter(text -> !text.isBlank())
            .map(Dependency::parse)
            .toList(),
        java.find() ? Integer.parseInt(java.group(1)) : 0);
  }

  /** Stands for a module whose jar cannot be read. */
  static Descriptor unknown(String codeName) {
    return new Descriptor(
        codeName, -1, Version.parse("0"), "", codeName, "Other", "", List.of(), 0);
  }

  /** The dependencies but those on the platform, which is always there. */
  public List<Dependency> needs() {
    return dependencies.stream().filter(dependency -> !dependency.isOnPlatform()).toList();
  }

  boolean needs(String other) {
    return dependencies.stream().anyMatch(dependency -> dependency.codeName().equals(other));
  }

  boolean isNewerThan(Descriptor other) {
    return release == other.release ? version.isAfter(other.version) : release > other.release;
  }

  private static String or(String value, String otherwise) {
    return value.isBlank() ? otherwise : value.strip().replaceAll("\\s+", " ");
  }
}
