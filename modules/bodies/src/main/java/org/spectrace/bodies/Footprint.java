package org.spectrace.bodies;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.GridFit;

/** How much of each trace's bin lies inside an outline. */
public final class Footprint {
  /** A share smaller than this comes from rounding. */
  private static final double SLIVER = 1e-6;

  private final double bins;
  private final double middleRow;
  private final double middleColumn;
  private final float[] shares;

  /** Lays an outline on a grid. It may reach beyond the grid. */
  public Footprint(Outline outline, CubeGeometry cube) {
    Geometry shape = outline.onGrid(cube);
    bins = shape.getArea();
    Coordinate middle = shape.isEmpty() ? new Coordinate() : shape.getCentroid().getCoordinate();
    middleRow = middle.y;
    middleColumn = middle.x;
    Envelope grid = new Envelope(-0.5, cube.columns() - 0.5, -0.5, cube.rows() - 0.5);
    if (!grid.covers(shape.getEnvelopeInternal())) {
      shape =
          OverlayNGRobust.overlay(shape, Outline.SHAPES.toGeometry(grid), OverlayNG.INTERSECTION);
    }
    double[][] rises = new double[cube.rows()][cube.columns() + 1];
    for (Polygon part : Outline.polygonsOf(shape)) {
      for (Coordinate[] ring : Outline.ringsOf(part)) {
        for (int i = 1; i < ring.length; i++) {
          addSide(ring[i - 1], ring[i], rises);
        }
      }
    }
    shares = new float[cube.traceCount()];
    for (int row = 0; row < cube.rows(); row++) {
      double share = 0;
      for (int column = 0; column < cube.columns(); column++) {
        share += rises[row][column];
        int trace = cube.traceAt(row, column);
        if (trace != CubeGeometry.NO_TRACE && share > SLIVER) {
          shares[trace] = (float) share;
        }
      }
    }
  }

  /**
   * Green's theorem: a side that runs down covers what lies right of it, and one up uncovers it.
   */
  private static void addSide(Coordinate from, Coordinate to, double[][] rises) {
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                DoubleStream.concat(crossings(from.x, to.x), crossings(from.y, to.y)))
            .sorted()
            .toArray();
    for (int i = 1; i < cuts.length; i++) {
      double middle = (cuts[i - 1] + cuts[i]) / 2;
      double x = 0.5 + from.x + middle * (to.x - from.x);
      double y = 0.5 + from.y + middle * (to.y - from.y);
      double[] row = rises[Math.min(rises.length - 1, (int) y)];
      int column = Math.min(row.length - 2, (int) x);
      double height = (cuts[i] - cuts[i - 1]) * (from.y - to.y);
      row[column] += height * (column + 1 - x);
      row[column + 1] += height * (x - column);
    }
  }

  /** The fractions of the way at which a coordinate passes from one bin to the next. */
  private static DoubleStream crossings(double from, double to) {
    return IntStream.range(
            (int) Math.round(Math.min(from, to)), (int) Math.round(Math.max(from, to)))
        .mapToDouble(bin -> (bin + 0.5 - from) / (to - from));
  }

  /** The outline's whole area, counted in bins. */
  public double bins() {
    return bins;
  }

  /** Whether at least half of a trace's bin is inside. */
  public boolean holds(int trace) {
    return shares[trace] >= 0.5 - SLIVER;
  }

  /** The traces that it {@linkplain #holds holds}. */
  public IntStream traces() {
    return IntStream.range(0, shares.length).filter(this::holds);
  }

  IntStream touched() {
    return IntStream.range(0, shares.length).filter(trace -> shares[trace] > 0);
  }

  double share(int trace) {
    return shares[trace];
  }

  double northingIn(GridFit fit) {
    return fit.y(middleRow, middleColumn);
  }
}
