package org.spectrace.wells.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;

/**
 * Converts between a survey's grid and metres east and north of its first trace. On data without
 * coordinates, columns and rows stand for the metres.
 */
final class SurveyMap {
  private static final int FITTED_TRACES = 2000;

  private final Geometry geometry;
  private final Positions positions;
  private final int[] sample;
  private final boolean coordinates;
  private final int origin;

  /** East and north as planes over the grid: a constant, then per row and per column. */
  private final double @Nullable [][] planes;

  SurveyMap(Geometry geometry) {
    this.geometry = geometry;
    positions = geometry.positions();
    int count = geometry.traceCount();
    int taken = Math.min(count, FITTED_TRACES);
    // A golden-ratio stride does not fall into step with the length of a line.
    sample =
        IntStream.range(0, taken)
            .map(i -> taken == count ? i : (int) (i * 0.6180339887498949 % 1 * count))
            .filter(this::isLocated)
            .toArray();
    origin = sample.length == 0 ? 0 : sample[0];
    coordinates = Arrays.stream(sample).anyMatch(trace -> positions.distance(origin, trace) > 0);
    planes = coordinates ? fit() : new double[][] {{0, 0, 1}, {0, 1, 0}};
  }

  boolean hasCoordinates() {
    return coordinates;
  }

  /** Dead traces often have blank coordinates. A made-up survey may start at zero. */
  private boolean isLocated(int trace) {
    if (positions.x(trace) != 0 || positions.y(trace) != 0) {
      return true;
    }
    int next = trace + (trace + 1 < geometry.traceCount() ? 1 : -1);
    double away = next < 0 ? 0 : positions.distance(trace, next);
    return away > 0 && away < 1000;
  }

  /** By least squares; null where the traces lie on one line of the grid or of the map. */
  private double @Nullable [][] fit() {
    double row = mean(geometry::row);
    double column = mean(geometry::column);
    IntToDoubleFunction down = trace -> geometry.row(trace) - row;
    IntToDoubleFunction across = trace -> geometry.column(trace) - column;
    double rr = product(down, down);
    double rc = product(down, across);
    double cc = product(across, across);
    double determinant = rr * cc - rc * rc;
    if (!(determinant > 1e-9 * rr * cc)) {
      return null;
    }
    double[][] fitted = new double[2][];
    for (int axis = 0; axis < 2; axis++) {
      int which = axis;
      IntToDoubleFunction metres = trace -> metresOf(trace)[which];
      double perRow = (product(metres, down) * cc - product(metres, across) * rc) / determinant;
      double perColumn = (product(metres, across) * rr - product(metres, down) * rc) / determinant;
      fitted[axis] =
          new double[] {mean(metres) - perRow * row - perColumn * column, perRow, perColumn};
    }
    return Math.abs(cellArea(fitted)) > 1e-6 ? fitted : null;
  }

  private static double cellArea(double[][] planes) {
    return planes[0][1] * planes[1][2] - planes[0][2] * planes[1][1];
  }

  private double mean(IntToDoubleFunction of) {
    return Arrays.stream(sample).mapToDouble(of).average().orElse(0);
  }

  private double product(IntToDoubleFunction first, IntToDoubleFunction second) {
    return mean(trace -> first.applyAsDouble(trace) * second.applyAsDouble(trace));
  }

  double spacing() {
    if (planes != null) {
      return Math.max(
          Math.hypot(planes[0][1], planes[1][1]), Math.hypot(planes[0][2], planes[1][2]));
    }
    double[] steps =
        Arrays.stream(sample)
            .filter(trace -> trace > 0 && isLocated(trace - 1))
            .mapToDouble(trace -> positions.distance(trace - 1, trace))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 1 : steps[steps.length / 2];
  }

  private double[] metresOf(int trace) {
    return coordinates
        ? metresOf(new Head.Coordinates(positions.x(trace), positions.y(trace)))
        : new double[] {geometry.column(trace), geometry.row(trace)};
  }

  /**
   * Feet and metres are converted if that brings the place nearer, since a survey that states no
   * unit may be in either. Degrees and lengths cannot be converted.
   */
  Optional<Head.Coordinates> inOwnUnit(Head.Coordinates at) {
    Positions.Measure own = positions.measure();
    Positions.Measure stated = at.measure().orElse(own);
    if (stated != own
        && (stated == Positions.Measure.DEGREES || own == Positions.Measure.DEGREES)) {
      return Optional.empty();
    }
    double scale = stated.metresPerY() / own.metresPerY();
    return Stream.of(at, new Head.Coordinates(at.x() * scale, at.y() * scale))
        .min(
            Comparator.comparingDouble(
                place -> Math.hypot(metresOf(place)[0], metresOf(place)[1])));
  }

  double[] metresOf(Head.Coordinates at) {
    Positions.Measure measure = positions.measure();
    return new double[] {
      (at.x() - positions.x(origin)) * measure.metresPerX(positions.y(origin)),
      (at.y() - positions.y(origin)) * measure.metresPerY()
    };
  }

  Head.Coordinates coordinatesOf(double[] metres) {
    Positions.Measure measure = positions.measure();
    return new Head.Coordinates(
        positions.x(origin) + metres[0] / measure.metresPerX(positions.y(origin)),
        positions.y(origin) + metres[1] / measure.metresPerY());
  }

  double[] metresOf(double row, double column) {
    if (planes == null) {
      return metresOf(nearestOnGrid(row, column));
    }
    return new double[] {
      planes[0][0] + planes[0][1] * row + planes[0][2] * column,
      planes[1][0] + planes[1][1] * row + planes[1][2] * column
    };
  }

  double[] metresOf(Head.Lines at, String well) {
    if (geometry instanceof CubeGeometry cube) {
      if (Double.isNaN(at.inline())) {
        throw new InputException(
            "One number does not place " + well + " in a cube; give --at INLINE,CROSSLINE.");
      }
      return metresOf(
          index(cube.inlines(), at.inline(), "inline", well),
          index(cube.crosslines(), at.crossline(), "crossline", well));
    }
    LineGeometry line = (LineGeometry) geometry;
    boolean alongInlines = line.numbering() == LineGeometry.Numbering.INLINE;
    double number = alongInlines && !Double.isNaN(at.inline()) ? at.inline() : at.crossline();
    double cut = alongInlines ? at.crossline() : at.inline();
    boolean fromCube = alongInlines || line.numbering() == LineGeometry.Numbering.CROSSLINE;
    if (fromCube && !Double.isNaN(at.inline())) {
      check(cut, line.lineNumber(), line.lineNumber(), alongInlines ? "crossline" : "inline", well);
    }
    IntSummaryStatistics numbers =
        IntStream.range(0, line.traceCount()).map(line::number).summaryStatistics();
    String title = line.numbering().title();
    check(
        number,
        numbers.getMin(),
        numbers.getMax(),
        title.equals("CDP") ? title : title.toLowerCase(Locale.ROOT),
        well);
    return metresOf(least(trace -> Math.abs(line.number(trace) - number)));
  }

  private static double index(Axis axis, double number, String title, String well) {
    int first = axis.numberAt(0);
    int last = axis.numberAt(axis.count() - 1);
    check(number, Math.min(first, last), Math.max(first, last), title, well);
    return first == last ? 0 : (number - first) / (last - first) * (axis.count() - 1);
  }

  private static void check(double number, int first, int last, String title, String well) {
    if (number < first - 0.5 || number > last + 0.5) {
      throw new InputException(
          well
              + " is placed at "
              + title
              + " "
              + Numbers.brief(number)
              + ", but the data has "
              + (first == last ? "only " + title + " " + first : first + " to " + last)
              + "; correct --at.");
    }
  }

  WellSite.Place place(double east, double north) {
    if (planes == null) {
      int trace =
          least(
              candidate ->
                  isLocated(candidate) ? distance(candidate, east, north) : Double.MAX_VALUE);
      return new WellSite.Place(
          geometry.row(trace), geometry.column(trace), trace, distance(trace, east, north));
    }
    double x = east - planes[0][0];
    double y = north - planes[1][0];
    double row = (x * planes[1][2] - y * planes[0][2]) / cellArea(planes);
    double column = (y * planes[0][1] - x * planes[1][1]) / cellArea(planes);
    int trace = nearestOnGrid(row, column);
    double[] there = metresOf(geometry.row(trace), geometry.column(trace));
    return new WellSite.Place(
        row, column, trace, coordinates ? Math.hypot(there[0] - east, there[1] - north) : 0);
  }

  private double distance(int trace, double east, double north) {
    double[] there = metresOf(trace);
    double x = there[0] - east;
    double y = there[1] - north;
    return Math.sqrt(x * x + y * y);
  }

  private int nearestOnGrid(double row, double column) {
    int trace =
        geometry.traceAt(
            (int) Math.max(0, Math.min(geometry.rows() - 1, Math.round(row))),
            (int) Math.max(0, Math.min(geometry.columns() - 1, Math.round(column))));
    return trace != Geometry.NO_TRACE
        ? trace
        : least(
            other ->
                Math.pow(geometry.row(other) - row, 2)
                    + Math.pow(geometry.column(other) - column, 2));
  }

  private int least(IntToDoubleFunction cost) {
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int trace = 0; trace < geometry.traceCount(); trace++) {
      double value = cost.applyAsDouble(trace);
      if (value < lowest) {
        lowest = value;
        best = trace;
      }
    }
    return best;
  }
}
