package org.spectrace.boot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads which modules the desktop would enable, without starting or locking the module system.
 *
 * <p>The module system keeps one status file per module in each cluster's {@code config/Modules},
 * and masks the file of an uninstalled module with one whose name ends in {@code _hidden}.
 */
final class EnabledModules {
  private static final String MASK = "_hidden";
  private static final Pattern PARAMETER =
      Pattern.compile("<param\\s+name=\"(\\w+)\"\\s*>\\s*([^<]*?)\\s*</param>");
  private static final Pattern DEPENDENCY = Pattern.compile("(?:^|,)\\s*([\\w.]+)");

  private record Candidate(String codeName, Path jar, List<String> dependencies) {}

  private EnabledModules() {}

  /**
   * Returns the jars of the modules that are switched on and have all that they depend on.
   *
   * @param clusters the folders that hold modules; an earlier one overrides a later
   * @param warnings told of each module that is switched on but cannot be read
   */
  static List<Path> jars(List<Path> clusters, Consumer<String> warnings) throws IOException {
    Map<String, Candidate> enabled = new TreeMap<>();
    for (Path status : statusFiles(clusters).values()) {
      try {
        Map<String, String> parameters = parameters(status);
        if (isSwitchedOn(parameters)) {
          Candidate candidate = read(locate(parameters.getOrDefault("jar", ""), clusters));
          enabled.put(candidate.codeName(), candidate);
        }
      } catch (IOException e) {
        String name = status.getFileName().toString().replace(".xml", "").replace('-', '.');
        warnings.accept(
            "The module " + name + " is left out (" + e.getMessage() + "); install it again.");
      }
    }
    boolean dropped = true;
    while (dropped) {
      Set<String> present = Set.copyOf(enabled.keySet());
      dropped = enabled.values().removeIf(module -> !present.containsAll(module.dependencies()));
    }
    return enabled.values().stream().map(Candidate::jar).toList();
  }

  private static Map<String, Path> statusFiles(List<Path> clusters) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    for (int i = clusters.size() - 1; i >= 0; i--) {
      for (Path file : Installation.filesIn(clusters.get(i).resolve("config/Modules"))) {
        String name = file.getFileName().toString();
        if (name.endsWith(".xml")) {
          files.put(name, file);
        } else if (name.endsWith(MASK)) {
          files.remove(name.substring(0, name.length() - MASK.length()));
        }
      }
    }
    return files;
  }

  // The files are machine-written and flat; an XML parser would cost more than the rest of the
  // start.
  private static Map<String, String> parameters(Path status) throws IOException {
    Map<String, String> parameters = new HashMap<>();
    Matcher matcher =
        PARAMETER.matcher(new String(Files.readAllBytes(status), StandardCharsets.UTF_8));
    while (matcher.find()) {
      parameters.put(matcher.group(1), matcher.group(2));
    }
    if (!parameters.containsKey("jar")) {
      throw new IOException(status + " is damaged");
    }
    return parameters;
  }

  private static boolean isSwitchedOn(Map<String, String> parameters) {
    return "true".equals(parameters.get("enabled"))
        || "true".equals(parameters.get("autoload"))
        || "true".equals(parameters.get("eager"));
  }

  private static Path locate(String jar, List<Path> clusters) throws IOException {
    for (Path cluster : clusters) {
      if (Files.isRegularFile(cluster.resolve(jar))) {
        return cluster.resolve(jar);
      }
    }
    throw new IOException(jar + " is missing");
  }

  private static Candidate read(Path jar) throws IOException {
    Attributes attributes;
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
    }
    List<String> names = codeNames(attributes, "OpenIDE-Module");
    if (names.isEmpty()) {
      throw new IOException(jar + " is not a module");
    }
    List<String> dependencies = codeNames(attributes, "OpenIDE-Module-Module-Dependencies");
    // The platform's modules are always there.
    dependencies.removeIf(
        name -> name.startsWith("org.openide.") || name.startsWith("org.netbeans."));
    return new Candidate(names.get(0), jar, dependencies);
  }

  /** Reads the names out of a value such as {@code a.b/1 > 2.0, c.d}. */
  private static List<String> codeNames(Attributes attributes, String key) {
    List<String> names = new ArrayList<>();
    String value = attributes.getValue(key);
    Matcher matcher = DEPENDENCY.matcher(value == null ? "" : value);
    while (matcher.find()) {
      names.add(matcher.group(1));
    }
    return names;
  }
}
