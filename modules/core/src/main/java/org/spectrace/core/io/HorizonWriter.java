package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Geometry;

/** Writes horizons and maps in one format, registered with {@code @ServiceProvider}. */
public interface HorizonWriter {
  /** The format's name, such as "CSV". */
  String title();

  /** The file extension in lower case, without the dot. */
  String extension();

  /** All the extensions that name the format. */
  default List<String> extensions() {
    return List.of(extension());
  }

  /** Whether one file takes any number of outputs; otherwise each gets its own. */
  boolean takesSeveralOutputs();

  /**
   * Checks, before anything is computed, that the format suits these traces.
   *
   * @throws org.spectrace.core.model.InputException if it does not
   */
  default void check(Geometry geometry) {}

  /** Writes a new file. A map with no output stands for its horizon's times. */
  void write(HorizonMap map, Path file) throws IOException;
}
