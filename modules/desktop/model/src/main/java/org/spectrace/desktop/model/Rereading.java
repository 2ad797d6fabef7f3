package org.spectrace.desktop.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Volume;

/**
 * One file read in two ways.
 *
 * @param before the volume as it was read; only its sampling and geometry may be used
 * @param after the volume as it is read now
 * @param followsSamples whether times move with their samples, as when a header is corrected
 */
public record Rereading(Volume before, Volume after, boolean followsSamples) {
  /** Where a time or depth of the first reading lies in the second. */
  public double time(double old) {
    return followsSamples && !before.sampling().equals(after.sampling())
        ? after.sampling().timeAt(before.sampling().indexOf(old))
        : old;
  }

  /**
   * For each trace of the second reading, the same trace in the first, or {@link
   * Geometry#NO_TRACE}.
   */
  public IntUnaryOperator origins() {
    Geometry from = before.geometry();
    Geometry to = after.geometry();
    if (!followsSamples || from.traceCount() == to.traceCount()) {
      return trace -> trace < from.traceCount() ? trace : Geometry.NO_TRACE;
    }
    Map<List<Integer>, Integer> traces = new HashMap<>();
    for (int trace = 0; trace < from.traceCount(); trace++) {
      traces.putIfAbsent(List.of(from.inline(trace), from.crossline(trace)), trace);
    }
    return trace ->
        traces.getOrDefault(List.of(to.inline(trace), to.crossline(trace)), Geometry.NO_TRACE);
  }
}
