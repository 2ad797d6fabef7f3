package org.spectrace.boot.modules;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A module's archive, checked and unpacked.
 *
 * @param files where each of its files lies now, by its place in a cluster
 */
record Nbm(Descriptor module, Path archive, String jar, Map<String, Path> files) implements Source {
  private static final String CLUSTER = "netbeans/";
  private static final Pattern SIGNATURE =
      Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)", Pattern.CASE_INSENSITIVE);

  /** What some system, or the XML that lists the files, reads as more than a letter. */
  private static final Pattern ODD = Pattern.compile("[\\\\:\"<>&|?*\\p{Cntrl}]");

  /** Unpacks into an empty folder. The label is what the user knows the archive as. */
  static Nbm unpack(Path archive, String label, Path folder) {
    try (JarFile zip = new JarFile(archive.toFile(), true)) {
      Checksums.verifyContent(archive);
      Checksums.verifyNames(archive);
      requireSoundSignature(zip);
      Map<String, Path> files = new TreeMap<>();
      for (JarEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (!staysInside(name)) {
          throw new Refusal(
              label + " holds " + name + ", a path that leaves its folder; ask for a sound copy.");
        }
        if (name.startsWith(CLUSTER) && !entry.isDirectory()) {
          Path file = folder.resolve(name);
          Files.createDirectories(file.getParent());
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, file);
          }
          if (name.endsWith(".jar")) {
            Checksums.verifyJar(file);
          }
          files.put(name.substring(CLUSTER.length()), file);
        }
      }
      return of(archive, label, files);
    } catch (SecurityException e) {
      throw new Refusal(
          "The signature of "
              + label
              + " is broken ("
              + e.getMessage()
              + "); ask for a sound copy.",
          e);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(
          label + " cannot be read as an NBM (" + e.getMessage() + "); ask for a sound copy.", e);
    }
  }

  private static Nbm of(Path archive, String label, Map<String, Path> files) throws IOException {
    Path status =
        files.entrySet().stream()
            .filter(file -> file.getKey().startsWith(StatusFile.FOLDER + "/"))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseThrow(() -> new IOException("it holds no module"));
    String jar = StatusFile.read(status).jar();
    Path unpacked = files.get(jar);
    if (unpacked == null) {
      throw new IOException("it lacks " + jar);
    }
    Descriptor module = Descriptor.read(unpacked);
    files.remove(StatusFile.pathOf(module.codeName()));
    files.remove(TrackingFile.pathOf(module.codeName()));
    for (String name : files.keySet()) {
      if (isReserved(name, module.codeName())) {
        throw new Refusal(
            label + " would replace " + name + ", which is not its own; ask for a sound copy.");
      }
    }
    return new Nbm(module, archive, jar, files);
  }

  /** Windows drops the dots and spaces that end a name. */
  static boolean staysInside(String name) {
    return !ODD.matcher(name).find()
        && Stream.of(name.replaceFirst("/$", "").split("/", -1))
            .noneMatch(part -> part.matches("(.*[. ])?"));
  }

  /**
   * Whether a path is among the user's settings or the module system's own records. A module may
   * bring the rules for automatic dependencies that bear its name.
   */
  static boolean isReserved(String name, String codeName) {
    return !name.equals("config/ModuleAutoDeps/" + codeName.replace('.', '-') + ".xml")
        && name.toLowerCase(Locale.ROOT).matches("(config|var|update|update_tracking|lock)(/.*)?");
  }

  /** An unsigned archive passes. In a signed one nothing may be changed, added or taken out. */
  private static void requireSoundSignature(JarFile zip) throws IOException {
    List<JarEntry> entries = Collections.list(zip.entries());
    if (entries.stream().noneMatch(entry -> SIGNATURE.matcher(entry.getName()).matches())) {
      return;
    }
    for (JarEntry entry : entries) {
      try (InputStream in = zip.getInputStream(entry)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      boolean content = !entry.isDirectory() && !entry.getName().startsWith("META-INF/");
      if (content && entry.getCodeSigners() == null) {
        throw new SecurityException(entry.getName() + " is not signed");
      }
    }
    Manifest manifest = zip.getManifest();
    for (String name : (manifest == null ? new Manifest() : manifest).getEntries().keySet()) {
      if (zip.getEntry(name) == null) {
        throw new SecurityException(name + " was taken out");
      }
    }
  }
}
