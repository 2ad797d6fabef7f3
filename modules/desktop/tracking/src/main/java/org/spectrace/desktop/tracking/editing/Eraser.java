package org.spectrace.desktop.tracking.editing;

import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Region;

/** Takes out the picks that lie in a box on a section or a map. */
final class Eraser {
  private Eraser() {}

  static Horizon erase(Horizon horizon, Slice slice, Sampling sampling, Region box) {
    double[] times = horizon.times();
    int[] downs = slice.isMap() ? within(box.top(), box.bottom()) : new int[] {0};
    for (int column : within(box.left(), box.right())) {
      for (int down : downs) {
        int trace = slice.trace(column, down);
        if (trace != Geometry.NO_TRACE) {
          double sample = sampling.indexOf(times[trace] - slice.lift(column));
          if (slice.isMap() || (sample >= box.top() && sample <= box.bottom())) {
            times[trace] = Double.NaN;
          }
        }
      }
    }
    return new Horizon(horizon.name(), horizon.geometry(), times);
  }

  /** The cells that a stretch touches. */
  private static int[] within(double from, double to) {
    return IntStream.rangeClosed((int) Math.round(from), (int) Math.round(to)).toArray();
  }
}
