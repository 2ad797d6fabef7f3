package org.spectrace.desktop.workbench.session;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.spectrace.core.io.Volumes;

/**
 * Release 1.0.0 ignored some headers, such as a lag time or a unit of feet. A horizon made then
 * lies on its event only under that reading, or after it is carried over to the corrected one.
 */
public final class Release1Reading {
  /** The reader's flag that gives that reading. */
  private static final String FLAG = "legacy-headers";

  private Release1Reading() {}

  public static boolean isIn(Map<String, String> overrides) {
    return "true".equals(overrides.get(FLAG));
  }

  /** Whether a file's format was read in another way then. */
  static boolean existsFor(Path file) {
    return Volumes.formatFor(file).options().stream()
        .anyMatch(option -> option.name().equals(FLAG));
  }

  static Map<String, String> addedTo(Map<String, String> overrides) {
    Map<String, String> more = new LinkedHashMap<>(overrides);
    more.put(FLAG, "true");
    return more;
  }
}
