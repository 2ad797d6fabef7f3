package org.spectrace.desktop.model;

import java.nio.file.Path;

/**
 * A service that takes files that are opened or dropped and are not seismic data. They are asked in
 * the lookup's order.
 */
public interface FileImporter {
  /** What its files hold, as in "a horizon". */
  String content();

  /** Whether a file is for this importer. It is called off the event thread. */
  boolean accepts(Path file);

  /** Starts to add a file to a study's data, and tells the user if that fails. */
  void importInto(Study study, Path file);
}
