package org.spectrace.formats.segy;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public files, which are not part of the project. */
final class PublicData {
  private PublicData() {}

  /** A file's path. The test is skipped if it is absent. */
  static Path file(String name) {
    Path file = Path.of(System.getProperty("spectrace.data", "absent"), name);
    assumeTrue(Files.exists(file), "The public test data is absent: " + file);
    return file;
  }
}
