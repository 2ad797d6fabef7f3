package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Positions;

/**
 * How the rows and columns of a cube or a grid lie on the map.
 *
 * @param x the easting of each row and column
 * @param y the northing
 */
record Bins(Slope x, Slope y) {
  /** A coordinate that changes evenly with row and column. */
  record Slope(double origin, double perRow, double perColumn) {}

  /** X as the crossline number and Y as the inline, for a cube that has no coordinates. */
  static Bins ofNumbers(CubeGeometry cube) {
    return new Bins(
        new Slope(cube.crosslines().first(), 0, cube.crosslines().step()),
        new Slope(cube.inlines().first(), cube.inlines().step(), 0));
  }

  /** The least-squares fit to the traces' coordinates, if they span an area. */
  static Optional<Bins> of(CubeGeometry cube) {
    Positions at = cube.positions();
    int[] traces =
        IntStream.range(0, cube.traceCount())
            .filter(trace -> at.x(trace) != 0 || at.y(trace) != 0)
            .toArray();
    Bins bins = new Bins(fit(cube, traces, at::x), fit(cube, traces, at::y));
    return Math.abs(bins.area()) > 1e-3 * bins.rowSpacing() * bins.columnSpacing()
        ? Optional.of(bins)
        : Optional.empty();
  }

  private static Slope fit(CubeGeometry cube, int[] traces, IntToDoubleFunction coordinate) {
    double meanRow = Arrays.stream(traces).map(cube::row).average().orElse(0);
    double meanColumn = Arrays.stream(traces).map(cube::column).average().orElse(0);
    double first = traces.length == 0 ? 0 : coordinate.applyAsDouble(traces[0]);
    double rowRow = 0;
    double rowColumn = 0;
    double columnColumn = 0;
    double rowValue = 0;
    double columnValue = 0;
    double sum = 0;
    for (int trace : traces) {
      double row = cube.row(trace) - meanRow;
      double column = cube.column(trace) - meanColumn;
      double value = coordinate.applyAsDouble(trace) - first;
      rowRow += row * row;
      rowColumn += row * column;
      columnColumn += column * column;
      rowValue += row * value;
      columnValue += column * value;
      sum += value;
    }
    double determinant = rowRow * columnColumn - rowColumn * rowColumn;
    double perRow = (rowValue * columnColumn - columnValue * rowColumn) / determinant;
    double perColumn = (columnValue * rowRow - rowValue * rowColumn) / determinant;
    return new Slope(
        first + sum / traces.length - perRow * meanRow - perColumn * meanColumn, perRow, perColumn);
  }

  double easting(double row, double column) {
    return x.origin + row * x.perRow + column * x.perColumn;
  }

  double northing(double row, double column) {
    return y.origin + row * y.perRow + column * y.perColumn;
  }

  /** The fractional row of a place on the map. */
  double row(double easting, double northing) {
    return ((easting - x.origin) * y.perColumn - (northing - y.origin) * x.perColumn) / area();
  }

  /** The fractional column of a place on the map. */
  double column(double easting, double northing) {
    return ((northing - y.origin) * x.perRow - (easting - x.origin) * y.perRow) / area();
  }

  double rowSpacing() {
    return Math.hypot(x.perRow, y.perRow);
  }

  double columnSpacing() {
    return Math.hypot(x.perColumn, y.perColumn);
  }

  private double area() {
    return x.perRow * y.perColumn - x.perColumn * y.perRow;
  }
}
