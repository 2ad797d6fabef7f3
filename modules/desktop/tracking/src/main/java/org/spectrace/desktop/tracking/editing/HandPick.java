package org.spectrace.desktop.tracking.editing;

import java.util.HashMap;
import java.util.Map;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.Slice;

/**
 * A click that picks a horizon by hand.
 *
 * @param time in the volume, whether or not the section is flattened
 */
record HandPick(Slice section, int column, double time) {
  int trace() {
    return section.trace(column);
  }

  /** Whether both lie along the same traces, flattened or not. */
  boolean isInLineWith(HandPick other) {
    return section.geometry() == other.section.geometry()
        && section.direction() == other.section.direction()
        && section.index() == other.section.index()
        && section.path().equals(other.section.path());
  }

  /** The time by trace along a line from an earlier click, which is straight as it is now drawn. */
  Map<Integer, Double> lineFrom(HandPick start) {
    Map<Integer, Double> picks = new HashMap<>();
    double from = start.time - section.lift(start.column);
    double to = time - section.lift(column);
    for (int at = Math.min(column, start.column) + 1; at < Math.max(column, start.column); at++) {
      double between =
          from + (to - from) * (at - start.column) / (column - start.column) + section.lift(at);
      if (section.trace(at) != Geometry.NO_TRACE && !Double.isNaN(between)) {
        picks.put(section.trace(at), between);
      }
    }
    picks.put(trace(), time);
    return picks;
  }
}
