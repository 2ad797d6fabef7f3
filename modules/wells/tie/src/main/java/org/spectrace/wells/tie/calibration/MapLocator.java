package org.spectrace.wells.tie.calibration;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;

/** Finds the trace at a well, or {@link Geometry#NO_TRACE} if none is near. */
final class MapLocator {
  private static final int MEASURED_TRACES = 1000;

  private final Geometry geometry;
  private final Positions positions;
  private final double spacing;
  private final double inlineStep;
  private final double crosslineStep;

  MapLocator(Geometry geometry) {
    this.geometry = geometry;
    positions = geometry.positions();
    spacing =
        usualStep(
            (from, to) ->
                Math.hypot(
                    positions.x(to) - positions.x(from), positions.y(to) - positions.y(from)));
    inlineStep =
        Math.max(1, usualStep((from, to) -> Math.abs(geometry.inline(to) - geometry.inline(from))));
    crosslineStep =
        Math.max(
            1,
            usualStep((from, to) -> Math.abs(geometry.crossline(to) - geometry.crossline(from))));
  }

  private interface Gap {
    double between(int from, int to);
  }

  /** The median gap to a trace's farther neighbour; 0 if there is none. */
  private double usualStep(Gap gap) {
    int count = Math.min(MEASURED_TRACES, geometry.traceCount());
    double[] gaps =
        IntStream.range(0, count)
            .map(i -> (int) ((long) i * geometry.traceCount() / count))
            .mapToDouble(
                trace ->
                    IntStream.of(
                            geometry.traceAt(geometry.row(trace) + 1, geometry.column(trace)),
                            geometry.traceAt(geometry.row(trace), geometry.column(trace) + 1))
                        .filter(next -> next != Geometry.NO_TRACE)
                        .mapToDouble(next -> gap.between(trace, next))
                        .max()
                        .orElse(0))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
  }

  boolean hasCoordinates() {
    return spacing > 0;
  }

  boolean isLine() {
    return geometry.rows() == 1;
  }

  int atCoordinates(double x, double y) {
    return nearest(
        trace -> Math.hypot(positions.x(trace) - x, positions.y(trace) - y) / spacing,
        WellValues.NEAR_TRACES);
  }

  /** On a line, a number that is NaN may be any. */
  int atLines(double inline, double crossline) {
    return nearest(
        trace ->
            Math.hypot(
                isLine() && Double.isNaN(inline)
                    ? 0
                    : (geometry.inline(trace) - inline) / inlineStep,
                isLine() && Double.isNaN(crossline) && !Double.isNaN(inline)
                    ? 0
                    : (geometry.crossline(trace) - crossline) / crosslineStep),
        0.75);
  }

  private int nearest(IntToDoubleFunction distance, double farthest) {
    int nearest = Geometry.NO_TRACE;
    double least = farthest;
    for (int trace = 0; trace < geometry.traceCount(); trace++) {
      double away = distance.applyAsDouble(trace);
      if (away <= least) {
        least = away;
        nearest = trace;
      }
    }
    return nearest;
  }
}
