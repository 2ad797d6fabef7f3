package org.spectrace.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.GisWriter;
import org.spectrace.core.io.HorizonWriter;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.GridFit;
import org.spectrace.core.model.Numbers;

/** A GeoTIFF with a pixel for each bin. It states a survey's rotation, so nothing is resampled. */
@ServiceProvider(service = HorizonWriter.class, position = 300)
public final class GeoTiffWriter implements GisWriter {
  /** The misfit of the grid, in bins, above which the user is told. */
  private static final double NOTABLE_MISFIT = 0.1;

  @Override
  public String title() {
    return "GeoTIFF";
  }

  @Override
  public String extension() {
    return "tif";
  }

  @Override
  public List<String> extensions() {
    return List.of("tif", "tiff");
  }

  @Override
  public boolean takesSeveralOutputs() {
    return false;
  }

  @Override
  public void check(Geometry geometry) {
    fitOf(geometry);
  }

  @Override
  public List<String> checkPlacing(Geometry geometry, Optional<CoordinateSystem> system) {
    double misfit = fitOf(geometry).misfit();
    List<String> warnings =
        new ArrayList<>(
            system
                .map(named -> named.check(geometry))
                .orElse(
                    List.of(
                        "The GeoTIFF has no coordinate system; name one with "
                            + CoordinateSystem.OPTION
                            + ", or assign it in the GIS.")));
    if (misfit > NOTABLE_MISFIT) {
      warnings.add(
          "The traces' coordinates lie "
              + Numbers.rounded(misfit, 2)
              + " bins (rms) from a regular grid, and the GeoTIFF places the values on that grid.");
    }
    return warnings;
  }

  @Override
  public void writeValues(HorizonMap map, Optional<CoordinateSystem> system, Path file)
      throws IOException {
    TiffEncoder.writeValues(map, fitOf(map.horizon().geometry()), system, file);
  }

  @Override
  public void writeColours(
      Geometry geometry,
      IntUnaryOperator colourOfTrace,
      Optional<CoordinateSystem> system,
      Path file)
      throws IOException {
    TiffEncoder.writeColours(geometry, fitOf(geometry), colourOfTrace, system, file);
  }

  private static GridFit fitOf(Geometry geometry) {
    return GridFit.required(geometry, "A GeoTIFF");
  }
}
