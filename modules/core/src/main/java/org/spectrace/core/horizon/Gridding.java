package org.spectrace.core.horizon;

import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;

/** Fills and smooths horizons from their picks alone. Both leave a plane as it is. */
public final class Gridding {
  private Gridding() {}

  /**
   * A horizon with a pick on every trace within the convex hull of its picks, none of which moves.
   * Each new pick is the mean of its four neighbours, so on a line a gap is crossed in a straight
   * line. Where a hole is open to the outside, it takes the horizon's regional dip.
   *
   * @throws java.util.concurrent.CancellationException if the progress cancels
   */
  public static Horizon filled(Horizon horizon, Progress progress) {
    Geometry geometry = horizon.geometry();
    PickHull hull = new PickHull(horizon);
    if (IntStream.range(0, geometry.traceCount())
        .allMatch(
            trace ->
                horizon.has(trace) || !hull.holds(geometry.row(trace), geometry.column(trace)))) {
      return horizon;
    }
    RegionalDip dip = RegionalDip.of(horizon);
    Membrane membrane = new Membrane(geometry.rows(), geometry.columns());
    for (int row = 0; row < geometry.rows(); row++) {
      for (int column = 0; column < geometry.columns(); column++) {
        int trace = geometry.traceAt(row, column);
        if (trace != Geometry.NO_TRACE && horizon.has(trace)) {
          membrane.pin(row, column, horizon.time(trace) - dip.timeAt(row, column));
        } else if (hull.holds(row, column)) {
          membrane.free(row, column);
        }
      }
    }
    membrane.settle(progress);
    return Horizon.of(
        horizon.name(),
        geometry,
        trace -> {
          int row = geometry.row(trace);
          int column = geometry.column(trace);
          return horizon.has(trace)
              ? horizon.time(trace)
              : membrane.height(row, column) + dip.timeAt(row, column);
        });
  }

  /**
   * A horizon smoothed along its inlines and then along its crosslines. Each pick moves onto the
   * least-squares line through the picks around it, with triangular weights. The fit stops at a
   * hole, so holes stay open and the two sides of a fault's gap are not mixed.
   *
   * @param reach how many traces on each side are used; 0 changes nothing
   * @throws java.util.concurrent.CancellationException if the progress cancels
   */
  public static Horizon smoothed(Horizon horizon, int reach, Progress progress) {
    Geometry geometry = horizon.geometry();
    double[] times = horizon.times();
    int rows = geometry.rows();
    int columns = geometry.columns();
    for (int line = 0; line < rows + columns; line++) {
      int at = line;
      int[] traces =
          line < rows
              ? IntStream.range(0, columns).map(column -> geometry.traceAt(at, column)).toArray()
              : IntStream.range(0, rows).map(row -> geometry.traceAt(row, at - rows)).toArray();
      double[] before =
          IntStream.of(traces)
              .mapToDouble(trace -> trace == Geometry.NO_TRACE ? Double.NaN : times[trace])
              .toArray();
      for (int i = 0; i < traces.length; i++) {
        if (!Double.isNaN(before[i])) {
          times[traces[i]] = fitted(before, i, reach);
        }
      }
      progress.checkpoint(line + 1, rows + columns);
    }
    return new Horizon(horizon.name(), geometry, times);
  }

  private static double fitted(double[] times, int centre, int reach) {
    double weights = reach + 1;
    double lags = 0;
    double squares = 0;
    double rises = 0;
    double products = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int lag = side; Math.abs(lag) <= reach; lag += side) {
        int i = centre + lag;
        if (i < 0 || i >= times.length || Double.isNaN(times[i])) {
          break;
        }
        double weight = reach + 1 - Math.abs(lag);
        double rise = times[i] - times[centre];
        weights += weight;
        lags += weight * lag;
        squares += weight * lag * lag;
        rises += weight * rise;
        products += weight * lag * rise;
      }
    }
    return squares == 0
        ? times[centre]
        : times[centre] + (squares * rises - lags * products) / (weights * squares - lags * lags);
  }
}
