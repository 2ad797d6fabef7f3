package org.spectrace.boot.modules;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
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
 * @param requires the tokens that a system or another module must provide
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
    int java,
    List<String> requires,
    List<String> provides) {
  private static final String KEY = "OpenIDE-Module";
  private static final String IN_BUNDLE = ".*-(Name|Category|Description)";
  private static final Pattern JAVA = Pattern.compile("Java\\s*>\\s*(\\d{1,4})");

  static Descriptor read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      Attributes values = manifest == null ? new Attributes() : manifest.getMainAttributes();
      UnaryOperator<String> plain = key -> Objects.requireNonNullElse(values.getValue(key), "");
      JarEntry bundle = file.getJarEntry(plain.apply(KEY + "-Localizing-Bundle").strip());
      if (bundle == null) {
        return of(plain);
      }
      try (InputStream in = file.getInputStream(bundle)) {
        ResourceBundle texts = new PropertyResourceBundle(in);
        return of(
            key ->
                key.matches(IN_BUNDLE) && texts.containsKey(key)
                    ? texts.getString(key)
                    : plain.apply(key));
      }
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
        items(manifest.apply(KEY + "-Module-Dependencies")).stream()
            .map(Dependency::parse)
            .toList(),
        java.find() ? Integer.parseInt(java.group(1)) : 0,
        items(manifest.apply(KEY + "-Requires") + "," + manifest.apply(KEY + "-Needs")),
        items(manifest.apply(KEY + "-Provides")));
  }

  /** Stands for a module whose jar cannot be read. */
  static Descriptor unknown(String codeName) {
    return new Descriptor(
        codeName,
        -1,
        Version.parse("0"),
        "",
        codeName,
        "Other",
        "",
        List.of(),
        0,
        List.of(),
        List.of());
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

  private static List<String> items(String list) {
    return Stream.of(list.split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static String or(String value, String otherwise) {
    return value.isBlank() ? otherwise : value.strip().replaceAll("\\s+", " ");
  }
}
