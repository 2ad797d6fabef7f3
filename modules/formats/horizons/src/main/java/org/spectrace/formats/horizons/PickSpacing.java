package org.spectrace.formats.horizons;

import java.util.function.IntUnaryOperator;
import org.spectrace.core.model.Geometry;

/**
 * How far apart a horizon's picks usually are, in traces. One means on every trace.
 *
 * @param alongRows from one pick to the next in a row
 * @param alongColumns the same in a column
 */
record PickSpacing(int alongRows, int alongColumns) {
  /** Two picks in a row or column, with none between them. */
  private interface Gap {
    void between(IntUnaryOperator traceAt, int from, int to);
  }

  static PickSpacing of(double[] times, Geometry geometry) {
    return new PickSpacing(commonest(times, geometry, true), commonest(times, geometry, false));
  }

  int widest() {
    return Math.max(alongRows, alongColumns);
  }

  /**
   * Interpolates linearly across gaps no wider than the spacing, so that faults and holes stay
   * open.
   */
  void fill(double[] times, Geometry geometry) {
    for (boolean rows : new boolean[] {true, false}) {
      int widest = rows ? alongRows : alongColumns;
      eachGap(
          times,
          geometry,
          rows,
          (traceAt, from, to) -> {
            double first = times[traceAt.applyAsInt(from)];
            double last = times[traceAt.applyAsInt(to)];
            for (int at = from + 1; at < to && to - from <= widest; at++) {
              if (traceAt.applyAsInt(at) != Geometry.NO_TRACE) {
                times[traceAt.applyAsInt(at)] = first + (last - first) * (at - from) / (to - from);
              }
            }
          });
    }
  }

  private static int commonest(double[] times, Geometry geometry, boolean rows) {
    int[] counts = new int[Math.max(geometry.rows(), geometry.columns()) + 1];
    eachGap(times, geometry, rows, (traceAt, from, to) -> counts[to - from]++);
    // On a grid of picked inlines and crosslines many picks touch, and the gaps are the mesh.
    return counts[1] > 0 ? meshOf(counts) : peakOf(counts);
  }

  /** The commonest gap if gaps of that width span more traces than touching picks do, else 1. */
  private static int meshOf(int[] counts) {
    int gap = peakOf(counts);
    return counts[gap] > 2 && (long) counts[gap] * gap > 0.9 * counts[1] ? gap : 1;
  }

  private static int peakOf(int[] counts) {
    int peak = 1;
    for (int gap = 2; gap < counts.length; gap++) {
      peak = counts[gap] > (peak == 1 ? 0 : counts[peak]) ? gap : peak;
    }
    return peak;
  }

  private static void eachGap(double[] times, Geometry geometry, boolean rows, Gap gap) {
    for (int line = 0; line < (rows ? geometry.rows() : geometry.columns()); line++) {
      int fixed = line;
      IntUnaryOperator traceAt =
          at -> rows ? geometry.traceAt(fixed, at) : geometry.traceAt(at, fixed);
      int previous = -1;
      for (int at = 0; at < (rows ? geometry.columns() : geometry.rows()); at++) {
        int trace = traceAt.applyAsInt(at);
        if (trace != Geometry.NO_TRACE && !Double.isNaN(times[trace])) {
          if (previous >= 0) {
            gap.between(traceAt, previous, at);
          }
          previous = at;
        }
      }
    }
  }
}
