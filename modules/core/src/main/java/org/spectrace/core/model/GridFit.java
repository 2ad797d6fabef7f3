package org.spectrace.core.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The regular grid that fits a cube's coordinates best, by least squares. It may be rotated,
 * mirrored or sheared. Rows and columns count from 0 and are whole at the middle of a bin. X and Y
 * are in the survey's own {@linkplain Positions#measure unit}.
 */
public final class GridFit {
  /**
   * Coordinates further than this from the grid, in bins and as an rms, are not those of a grid.
   */
  private static final double MOST_MISFIT = 3;

  /** A trace is a stray if it is this many times further from the grid than the median trace. */
  private static final double STRAY = 6;

  private static final int MOST_REFITS = 8;

  /** A coordinate that changes evenly with row and column. */
  private record Slope(double origin, double perRow, double perColumn) {
    double at(double row, double column) {
      return origin + row * perRow + column * perColumn;
    }
  }

  private final Slope east;
  private final Slope north;
  private final double misfit;

  private GridFit(Geometry cube, int[] traces) {
    east = slope(cube, traces, cube.positions()::x);
    north = slope(cube, traces, cube.positions()::y);
    misfit = Math.sqrt(mean(traces, trace -> squaredMiss(cube, trace)) / Math.abs(signedArea()));
  }

  /**
   * Fits a grid, which visits every trace. Traces at 0, 0 are left out, since writers leave zeros
   * in dead traces, and so are a few whose coordinates lie far from the others' grid.
   *
   * @return nothing for a line, or if the coordinates are absent or fit no grid
   */
  public static Optional<GridFit> of(Geometry cube) {
    if (!(cube instanceof CubeGeometry)) {
      return Optional.empty();
    }
    Positions at = cube.positions();
    int[] located =
        IntStream.range(0, cube.traceCount())
            .filter(trace -> at.x(trace) != 0 || at.y(trace) != 0)
            .filter(trace -> Double.isFinite(at.x(trace) + at.y(trace)))
            .toArray();
    int[] traces = located;
    GridFit fit = new GridFit(cube, traces);
    for (int refit = 0; refit < MOST_REFITS && fit.misfit > 0.01; refit++) {
      int[] near = fit.withoutStrays(cube, traces);
      if (near.length == traces.length || near.length < 0.9 * located.length) {
        break;
      }
      traces = near;
      fit = new GridFit(cube, traces);
    }
    return Optional.of(fit).filter(GridFit::isGrid);
  }

  /**
   * The same, for work that cannot do without.
   *
   * @param product what needs the grid, to start a sentence, such as "A GeoTIFF"
   * @throws InputException if there is none
   */
  public static GridFit required(Geometry cube, String product) {
    if (cube.rows() < 2 || cube.columns() < 2) {
      throw new InputException(product + " covers an area, and this is a line; use a cube.");
    }
    return of(cube)
        .orElseThrow(
            () ->
                new InputException(
                    product
                        + " needs coordinates, and this survey's are absent or lie on no regular grid;"
                        + " if its file has them in other header bytes, read it with those as X and Y."));
  }

  /** The X of a fractional row and column. */
  public double x(double row, double column) {
    return east.at(row, column);
  }

  /** The Y of a fractional row and column. */
  public double y(double row, double column) {
    return north.at(row, column);
  }

  /** The fractional row of a place. */
  public double row(double x, double y) {
    return ((y - north.origin) * east.perColumn - (x - east.origin) * north.perColumn)
        / signedArea();
  }

  /** The fractional column of a place. */
  public double column(double x, double y) {
    return ((x - east.origin) * north.perRow - (y - north.origin) * east.perRow) / signedArea();
  }

  /** The area of a bin, in the square of the survey's unit. */
  public double binArea() {
    return Math.abs(signedArea());
  }

  /** The rms distance of the traces from the middles of their bins, in bins. */
  public double misfit() {
    return misfit;
  }

  /** From column and row to X and Y, as the six numbers that an {@code AffineTransform} takes. */
  public double[] matrix() {
    return new double[] {
      east.perColumn, north.perColumn, east.perRow, north.perRow, east.origin, north.origin
    };
  }

  private double signedArea() {
    return east.perColumn * north.perRow - east.perRow * north.perColumn;
  }

  private boolean isGrid() {
    double ifSquare =
        Math.hypot(east.perColumn, north.perColumn) * Math.hypot(east.perRow, north.perRow);
    return binArea() > 0.1 * ifSquare && binArea() > 1e-12 && misfit < MOST_MISFIT;
  }

  private int[] withoutStrays(Geometry cube, int[] traces) {
    double[] misses =
        Arrays.stream(traces).mapToDouble(trace -> squaredMiss(cube, trace)).sorted().toArray();
    double most = STRAY * STRAY * misses[misses.length / 2];
    return Arrays.stream(traces).filter(trace -> squaredMiss(cube, trace) <= most).toArray();
  }

  private double squaredMiss(Geometry cube, int trace) {
    double dx = cube.positions().x(trace) - x(cube.row(trace), cube.column(trace));
    double dy = cube.positions().y(trace) - y(cube.row(trace), cube.column(trace));
    return dx * dx + dy * dy;
  }

  private static Slope slope(Geometry cube, int[] traces, IntToDoubleFunction value) {
    double column = mean(traces, cube::column);
    double row = mean(traces, cube::row);
    double middle = mean(traces, value);
    double cc = 0;
    double cr = 0;
    double rr = 0;
    double cv = 0;
    double rv = 0;
    for (int trace : traces) {
      double c = cube.column(trace) - column;
      double r = cube.row(trace) - row;
      double v = value.applyAsDouble(trace) - middle;
      cc += c * c;
      cr += c * r;
      rr += r * r;
      cv += c * v;
      rv += r * v;
    }
    double perColumn = (cv * rr - rv * cr) / (cc * rr - cr * cr);
    double perRow = (rv * cc - cv * cr) / (cc * rr - cr * cr);
    return new Slope(middle - perColumn * column - perRow * row, perRow, perColumn);
  }

  private static double mean(int[] traces, IntToDoubleFunction value) {
    return Arrays.stream(traces).mapToDouble(value).average().orElse(Double.NaN);
  }
}
