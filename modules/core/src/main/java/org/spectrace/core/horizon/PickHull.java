package org.spectrace.core.horizon;

import java.util.Arrays;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;

/** The convex hull of a horizon's picks, as the first and last column of each row. */
final class PickHull {
  private static final double ROUNDING = 1e-9;

  private final double[] first;

  /** Negated, so that both sides are lower envelopes. */
  private final double[] last;

  PickHull(Horizon horizon) {
    Geometry geometry = horizon.geometry();
    first = new double[geometry.rows()];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    last = first.clone();
    horizon
        .picked()
        .forEach(
            trace -> {
              int row = geometry.row(trace);
              first[row] = Math.min(first[row], geometry.column(trace));
              last[row] = Math.min(last[row], -geometry.column(trace));
            });
    makeConvex(first);
    makeConvex(last);
  }

  boolean holds(int row, int column) {
    return column >= first[row] - ROUNDING && -column >= last[row] - ROUNDING;
  }

  /** Lowers the values onto the lower hull of those that are finite. */
  private static void makeConvex(double[] values) {
    int[] corners = new int[values.length];
    int count = 0;
    for (int row = 0; row < values.length; row++) {
      if (Double.isFinite(values[row])) {
        while (count > 1
            && values[corners[count - 1]]
                >= between(values, corners[count - 2], row, corners[count - 1])) {
          count--;
        }
        corners[count++] = row;
      }
    }
    for (int leg = 1; leg < count; leg++) {
      for (int row = corners[leg - 1] + 1; row < corners[leg]; row++) {
        values[row] = between(values, corners[leg - 1], corners[leg], row);
      }
    }
  }

  private static double between(double[] values, int from, int to, int row) {
    return values[from] + (values[to] - values[from]) * (row - from) / (to - from);
  }
}
