package org.spectrace.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;

/** The files that release 1.0.0 made. Their README says how. */
final class FirstRelease {
  static final Path FILES =
      Path.of(System.getProperty("spectrace.root"), "test-data/release-1.0.0");
  static final String MODULE = "low-share-1.0.nbm";

  private FirstRelease() {}

  /** Copies the files. The cube gets back the time that its checkpoint knows. */
  static void copyTo(Path folder) throws IOException {
    for (String name : List.of("cube.sgy", "amplitude.sgy", "amplitude.recipe", MODULE)) {
      Files.copy(FILES.resolve(name), folder.resolve(name));
    }
    Files.setLastModifiedTime(
        folder.resolve("cube.sgy"), FileTime.from(Instant.parse("2026-01-01T00:00:00Z")));
  }
}
