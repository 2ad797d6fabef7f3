package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;

/** Checks and writes files for a GIS with the installed formats. */
public final class GisFiles {
  private GisFiles() {}

  /** The writer whose extension the file has, if its format is for a GIS. */
  public static Optional<GisWriter> writerNamedBy(Path file) {
    return HorizonFiles.writerNamedBy(file)
        .filter(GisWriter.class::isInstance)
        .map(GisWriter.class::cast);
  }

  /**
   * Checks that a file of any format can place these traces as asked.
   *
   * @return what the user should know
   * @throws InputException if it cannot, or if a system is named for a format that holds none
   */
  public static List<String> check(
      Path file, Geometry geometry, Optional<CoordinateSystem> system) {
    Optional<GisWriter> writer = writerNamedBy(file);
    if (writer.isEmpty() && system.isPresent()) {
      throw new InputException(
          file
              + " cannot hold a coordinate system; write a map as a .tif file, or leave out "
              + CoordinateSystem.OPTION
              + ".");
    }
    return writer.map(gis -> gis.checkPlacing(geometry, system)).orElse(List.of());
  }

  /**
   * Writes a picture as the destination's one file, whole or not at all.
   *
   * @param colourOfTrace gives 0xAARRGGBB
   * @throws java.util.NoSuchElementException unless the file {@linkplain #writerNamedBy names a
   *     writer}
   */
  public static void writeColours(
      Geometry geometry,
      IntUnaryOperator colourOfTrace,
      Optional<CoordinateSystem> system,
      Destination destination) {
    GisWriter writer = writerNamedBy(destination.files().get(0)).orElseThrow();
    try (Staging staging = Staging.begin(destination)) {
      writer.writeColours(geometry, colourOfTrace, system, staging.path(0));
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }
}
