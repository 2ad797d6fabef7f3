package org.spectrace.desktop.workbench.map;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;

/** The regular grid that fits a cube's coordinates best, by least squares. */
final class GridFit {
  /**
   * Coordinates further than this from the grid, in bins and as an rms, are not those of a grid.
   */
  private static final double MOST_MISFIT = 3;

  private GridFit() {}

  /** From column and row to X and Y; nothing if the coordinates are absent or fit no grid. */
  static Optional<AffineTransform> of(Geometry cube) {
    Positions at = cube.positions();
    // Writers leave zeros in dead traces.
    int[] traces =
        IntStream.range(0, cube.traceCount()).filter(i -> at.x(i) != 0 || at.y(i) != 0).toArray();
    double[] x = plane(cube, traces, at::x);
    double[] y = plane(cube, traces, at::y);
    AffineTransform grid = new AffineTransform(x[0], y[0], x[1], y[1], x[2], y[2]);
    double binArea = Math.abs(grid.getDeterminant());
    boolean spread = binArea > 0.1 * Math.hypot(x[0], y[0]) * Math.hypot(x[1], y[1]);
    return spread && binArea > 1e-12 && x[3] + y[3] < MOST_MISFIT * MOST_MISFIT * binArea
        ? Optional.of(grid)
        : Optional.empty();
  }

  /** The change per column and per row, the value at the origin, and the mean squared misfit. */
  private static double[] plane(Geometry cube, int[] traces, IntToDoubleFunction value) {
    double column = mean(traces, cube::column);
    double row = mean(traces, cube::row);
    double middle = mean(traces, value);
    IntToDoubleFunction c = trace -> cube.column(trace) - column;
    IntToDoubleFunction r = trace -> cube.row(trace) - row;
    IntToDoubleFunction v = trace -> value.applyAsDouble(trace) - middle;
    double cc = meanProduct(traces, c, c);
    double cr = meanProduct(traces, c, r);
    double rr = meanProduct(traces, r, r);
    double cv = meanProduct(traces, c, v);
    double rv = meanProduct(traces, r, v);
    double perColumn = (cv * rr - rv * cr) / (cc * rr - cr * cr);
    double perRow = (rv * cc - cv * cr) / (cc * rr - cr * cr);
    return new double[] {
      perColumn,
      perRow,
      middle - perColumn * column - perRow * row,
      meanProduct(traces, v, v) - perColumn * cv - perRow * rv
    };
  }

  private static double meanProduct(int[] traces, IntToDoubleFunction a, IntToDoubleFunction b) {
    return mean(traces, trace -> a.applyAsDouble(trace) * b.applyAsDouble(trace));
  }

  private static double mean(int[] traces, IntToDoubleFunction value) {
    return Arrays.stream(traces).mapToDouble(value).average().orElse(Double.NaN);
  }
}
