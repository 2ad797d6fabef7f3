package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.TracePath;

/** Writes the corners of a path, as {@link HorizonFiles#readPath} reads them. */
public final class PathFile {
  private PathFile() {}

  /** Writes the destination's one file, whole or not at all. The path runs through a cube. */
  public static void write(TracePath path, Geometry geometry, Destination destination) {
    CubeGeometry cube = (CubeGeometry) geometry;
    String rows =
        path.corners().stream()
            .map(
                corner ->
                    cube.inlines().numberAt(corner.row())
                        + ","
                        + cube.crosslines().numberAt(corner.column())
                        + "\n")
            .collect(Collectors.joining());
    try (Staging staging = Staging.begin(destination)) {
      Files.writeString(staging.path(0), "inline,crossline\n" + rows);
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }
}
