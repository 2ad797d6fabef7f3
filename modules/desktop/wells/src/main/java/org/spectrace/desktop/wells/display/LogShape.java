package org.spectrace.desktop.wells.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.wells.model.Log;

/**
 * A log as it is drawn: averaged to a quarter of the seismic interval, and scaled.
 *
 * @param knots from the top down; one with a share of NaN is a gap
 * @param scale the values at shares 0 and 1, which leave out the highest and lowest 1%
 */
record LogShape(List<Knot> knots, Range scale) {
  private static final double CELLS_PER_SAMPLE = 4;

  /**
   * A point of the curve.
   *
   * @param depth measured depth
   * @param level on the volume's vertical axis
   * @param share of the track's width
   */
  record Knot(double depth, double level, double share) {}

  static LogShape of(Log log, DoubleUnaryOperator level, Sampling sampling) {
    double cell = sampling.interval() / CELLS_PER_SAMPLE;
    List<Knot> means = new ArrayList<>();
    int from = 0;
    while (from < log.size()) {
      double start = level.applyAsDouble(log.depth(from));
      int to = from + 1;
      while (to < log.size() && Math.abs(level.applyAsDouble(log.depth(to)) - start) < cell) {
        to++;
      }
      double depth = (log.depth(from) + log.depth(to - 1)) / 2;
      double mean =
          IntStream.range(from, to)
              .mapToDouble(log::value)
              .filter(Double::isFinite)
              .average()
              .orElse(Double.NaN);
      means.add(new Knot(depth, level.applyAsDouble(depth), mean));
      from = to;
    }
    double[] sorted =
        means.stream().mapToDouble(Knot::share).filter(Double::isFinite).sorted().toArray();
    double low = sorted.length == 0 ? 0 : sorted[sorted.length / 100];
    double high = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - sorted.length / 100];
    DoubleUnaryOperator share =
        value ->
            high > low ? Math.max(0, Math.min(1, (value - low) / (high - low))) : value * 0 + 0.5;
    return new LogShape(
        means.stream()
            .map(knot -> new Knot(knot.depth, knot.level, share.applyAsDouble(knot.share)))
            .toList(),
        new Range(low, high));
  }
}
