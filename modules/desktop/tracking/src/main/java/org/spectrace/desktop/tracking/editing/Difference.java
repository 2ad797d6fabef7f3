package org.spectrace.desktop.tracking.editing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/** What an edit did to a horizon's picks. */
final class Difference {
  /** A pick that moves by less than this share of a sample counts as unchanged. */
  private static final double UNSEEN = 0.01;

  private final Horizon before;
  private final Horizon after;
  private final Sampling sampling;
  private final BitSet changed = new BitSet();
  private int added;
  private int erased;
  private int moved;
  private double furthest;

  Difference(Horizon before, Horizon after, Sampling sampling) {
    this.before = before;
    this.after = after;
    this.sampling = sampling;
    for (int trace = 0; trace < after.geometry().traceCount(); trace++) {
      double distance = Math.abs(after.time(trace) - before.time(trace));
      if (before.has(trace) != after.has(trace)) {
        changed.set(trace);
        added += after.has(trace) ? 1 : 0;
        erased += before.has(trace) ? 1 : 0;
      } else if (distance > UNSEEN * sampling.interval()) {
        changed.set(trace);
        moved++;
        furthest = Math.max(furthest, distance);
      }
    }
  }

  Horizon before() {
    return before;
  }

  Horizon after() {
    return after;
  }

  boolean isEmpty() {
    return changed.isEmpty();
  }

  boolean includes(int trace) {
    return changed.get(trace);
  }

  IntStream traces() {
    return changed.stream();
  }

  int moved() {
    return moved;
  }

  /** Such as "added 20 picks and moved 3 picks by up to 11 ms". */
  String words() {
    List<String> parts = new ArrayList<>();
    if (added > 0) {
      parts.add("added " + picks(added));
    }
    if (erased > 0) {
      parts.add("erased " + picks(erased));
    }
    if (moved > 0) {
      double rounded = Double.parseDouble(Numbers.rounded(furthest, furthest < 100 ? 2 : 4));
      parts.add(
          "moved "
              + picks(moved)
              + (moved == 1 ? " by " : " by up to ")
              + Unit.TIME.format(rounded, sampling.domain()));
    }
    return parts.isEmpty() ? "changed no pick" : String.join(" and ", parts);
  }

  static String picks(long count) {
    return count + (count == 1 ? " pick" : " picks");
  }
}
