package org.spectrace.boot;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where a user's settings and installed modules are kept. */
final class UserDirectory {
  private UserDirectory() {}

  /** Returns {@code SPECTRACE_USERDIR}, or else the usual place on the named system. */
  static Path locate(Map<String, String> environment, String osName, Path accountHome) {
    return folder(environment, "SPECTRACE_USERDIR")
        .orElseGet(() -> usualPlace(environment, osName, accountHome))
        .toAbsolutePath();
  }

  private static Path usualPlace(Map<String, String> environment, String osName, Path accountHome) {
    if (osName.startsWith("Windows")) {
      return folder(environment, "APPDATA").orElse(accountHome).resolve("Spectrace");
    }
    Path home = folder(environment, "HOME").orElse(accountHome);
    if (osName.startsWith("Mac")) {
      return home.resolve("Library/Application Support/Spectrace");
    }
    return folder(environment, "XDG_DATA_HOME")
        .orElse(home.resolve(".local/share"))
        .resolve("spectrace");
  }

  private static Optional<Path> folder(Map<String, String> environment, String variable) {
    String value = environment.getOrDefault(variable, "");
    return value.isEmpty() ? Optional.empty() : Optional.of(Path.of(value));
  }
}
