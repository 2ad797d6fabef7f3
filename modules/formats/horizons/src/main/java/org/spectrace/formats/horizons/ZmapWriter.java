package org.spectrace.formats.horizons;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.HorizonWriter;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.step.Output;

/**
 * A ZMAP+ grid, which always runs north and east. A survey that does too gets a node on each trace.
 * Any other is resampled at half its bin size, so that every trace has a node within its bin.
 */
@ServiceProvider(service = HorizonWriter.class, position = 200)
public final class ZmapWriter implements HorizonWriter {
  /** The comment that marks a grid of a cube without coordinates. */
  static final String BY_NUMBERS = "! X is the crossline number and Y the inline number";

  static final String MAKER = "! Made by Spectrace";

  private static final String NULL = "1.0E+30";
  private static final int PER_LINE = 4;
  private static final int WIDTH = 20;
  private static final double MOST_NODES = 2e8;

  /** Evenly spaced nodes, at least two. */
  private record Side(double from, double step, int count) {
    static Side covering(double[] values, double step) {
      var all = Arrays.stream(values).summaryStatistics();
      double steps = Math.ceil((all.getMax() - all.getMin()) / step - 1e-3);
      return new Side(all.getMin(), step, (int) Math.max(2, steps + 1));
    }

    double at(int node) {
      return from + node * step;
    }
  }

  @Override
  public String title() {
    return "ZMAP+";
  }

  @Override
  public String extension() {
    return "zmap";
  }

  @Override
  public boolean takesSeveralOutputs() {
    return false;
  }

  @Override
  public void check(Geometry geometry) {
    if (!(geometry instanceof CubeGeometry)) {
      throw new InputException(
          "A ZMAP+ grid covers an area, and this is a line; write a .csv file.");
    }
  }

  @Override
  public void write(HorizonMap map, Path file) throws IOException {
    check(map.horizon().geometry());
    CubeGeometry cube = (CubeGeometry) map.horizon().geometry();
    Optional<Bins> onMap = Bins.of(cube);
    Bins bins = onMap.orElseGet(() -> Bins.ofNumbers(cube));
    int[] traces = map.horizon().picked().toArray();
    if (traces.length == 0) {
      throw new InputException(map.horizon().name() + " has no picks to write; pick some first.");
    }
    Side east =
        Side.covering(
            Arrays.stream(traces)
                .mapToDouble(t -> bins.easting(cube.row(t), cube.column(t)))
                .toArray(),
            step(bins, bins.x()));
    Side north =
        Side.covering(
            Arrays.stream(traces)
                .mapToDouble(t -> bins.northing(cube.row(t), cube.column(t)))
                .toArray(),
            step(bins, bins.y()));
    if ((double) east.count * north.count > MOST_NODES) {
      throw new InputException(
          "The traces' coordinates would need a grid of "
              + east.count
              + " by "
              + north.count
              + " nodes; write a .csv file.");
    }
    Bilinear.Nodes values = valuesOf(map);
    boolean blends =
        map.outputs().stream()
            .map(Output::scale)
            .allMatch(scale -> scale == Output.Scale.SIGNED || scale == Output.Scale.MAGNITUDE);
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
      out.write(header(map, onMap.isEmpty(), east, north));
      for (int i = 0; i < east.count; i++) {
        for (int j = 0; j < north.count; j++) {
          double y = north.at(north.count - 1 - j);
          double row = bins.row(east.at(i), y);
          double column = bins.column(east.at(i), y);
          out.write(
              field(
                  blends
                      ? Bilinear.at(values, row, column)
                      : Bilinear.nearest(values, row, column)));
          if ((j + 1) % PER_LINE == 0 || j == north.count - 1) {
            out.write('\n');
          }
        }
      }
    }
  }

  private static double step(Bins bins, Bins.Slope coordinate) {
    double along = Math.max(Math.abs(coordinate.perRow()), Math.abs(coordinate.perColumn()));
    double across = Math.min(Math.abs(coordinate.perRow()), Math.abs(coordinate.perColumn()));
    return across < 1e-6 * along ? along : Math.min(bins.rowSpacing(), bins.columnSpacing()) / 2;
  }

  private static Bilinear.Nodes valuesOf(HorizonMap map) {
    return (row, column) -> {
      int trace = map.horizon().geometry().traceAt(row, column);
      if (trace == Geometry.NO_TRACE) {
        return Double.NaN;
      }
      return map.outputs().isEmpty() ? map.horizon().time(trace) : map.value(0, trace);
    };
  }

  private static String header(HorizonMap map, boolean byNumbers, Side east, Side north) {
    String name =
        map.horizon().name() + (map.outputs().isEmpty() ? "" : " " + map.outputs().get(0).name());
    return String.format(
        Locale.ROOT,
        MAKER
            + "\n%s@%s HEADER, GRID, %d\n%d, %s, , 7, 1\n%d, %d, %.8f, %.8f, %.8f, %.8f\n0.0, 0.0, 0.0\n@\n",
        byNumbers ? BY_NUMBERS + "\n" : "",
        name.replaceAll("[^\\w .-]", "_"),
        PER_LINE,
        WIDTH,
        NULL,
        north.count,
        east.count,
        east.from,
        east.at(east.count - 1),
        north.from,
        north.at(north.count - 1));
  }

  /**
   * Always with a point: without one, a reader shifts the digits by the header's decimal places.
   */
  private static String field(double value) {
    String text = Double.isFinite(value) ? Float.toString((float) value) : NULL;
    return " ".repeat(WIDTH - text.length()) + text;
  }
}
