package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Geometry;

/**
 * Writes maps in a format that says where they lie on the Earth. It is registered as a {@link
 * HorizonWriter}.
 */
public interface GisWriter extends HorizonWriter {
  /**
   * Checks, before anything is computed, that these traces can be placed in this system.
   *
   * @return what the user should know, such as that the file will have no coordinate system
   * @throws org.spectrace.core.model.InputException if they cannot
   */
  List<String> checkPlacing(Geometry geometry, Optional<CoordinateSystem> system);

  /** Writes a map's values in a new file. A map with no output stands for its horizon's times. */
  void writeValues(HorizonMap map, Optional<CoordinateSystem> system, Path file) throws IOException;

  /**
   * Writes a picture in a new file.
   *
   * @param colourOfTrace gives 0xAARRGGBB. Bins without a trace are transparent.
   */
  void writeColours(
      Geometry geometry,
      IntUnaryOperator colourOfTrace,
      Optional<CoordinateSystem> system,
      Path file)
      throws IOException;

  @Override
  default void write(HorizonMap map, Path file) throws IOException {
    writeValues(map, Optional.empty(), file);
  }
}
