package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a module requires by a token, not by a module's name: a system, or some service. */
final class Tokens {
  private static final String OF_THE_PLATFORM = "org.openide.modules.";
  private static final String SYSTEM = OF_THE_PLATFORM + "os.";

  private Tokens() {}

  /** A system that the module requires, and that this is not. */
  static Optional<String> otherSystem(Descriptor module) {
    List<String> here = namesOf(System.getProperty("os.name"));
    return module.requires().stream()
        .filter(token -> token.startsWith(SYSTEM))
        .map(token -> token.substring(SYSTEM.length()))
        .filter(system -> !here.contains(system))
        .findFirst();
  }

  /** A service that the module requires, and that neither the platform nor the others provide. */
  static Optional<String> unprovided(
      Descriptor module, Collection<Descriptor> others, Path platform) throws IOException {
    Set<String> lacking = new HashSet<>(module.requires());
    // The module system makes these itself.
    lacking.removeIf(token -> token.startsWith(OF_THE_PLATFORM) || token.startsWith("cnb."));
    others.forEach(other -> other.provides().forEach(lacking::remove));
    for (Path jar : Folders.filesIn(platform.resolve("lib"))) {
      try {
        if (!lacking.isEmpty()) {
          Descriptor.read(jar).provides().forEach(lacking::remove);
        }
      } catch (IOException expected) {
        // It is a plain library.
      }
    }
    return lacking.stream().sorted().findFirst();
  }

  private static List<String> namesOf(String system) {
    if (system.startsWith("Windows")) {
      return List.of("Windows");
    }
    return system.startsWith("Mac")
        ? List.of("Unix", "MacOSX")
        : List.of("Unix", "PlainUnix", system.equals("SunOS") ? "Solaris" : system);
  }
}
