package org.spectrace.core.signal;

import java.util.ArrayList;
import java.util.List;
import org.spectrace.core.model.Span;

/** Tells the live stretches of a trace from its mutes and gaps. */
public final class Silence {
  /** Fewer quiet samples in a row are a zero crossing, or a weak signal rounded to integers. */
  private static final int SHORTEST_GAP = 8;

  /** A single quiet sample at either end of the trace may be a zero crossing too. */
  private static final int SHORTEST_MUTE = 2;

  private Silence() {}

  /**
   * The stretches between silences, in order; none on a dead trace. A silence is 8 or more quiet
   * samples in a row, or 2 or more at an end of the trace.
   *
   * @param quiet the share of the trace's peak up to which a sample is quiet
   */
  public static List<Span> liveStretches(float[] trace, int count, double quiet) {
    float floor = (float) (quiet * Floats.peak(trace, 0, count));
    List<Span> stretches = new ArrayList<>();
    int from = -1;
    int to = 0;
    for (int i = 0; i < count; i++) {
      if (Math.abs(trace[i]) > floor) {
        if (from < 0) {
          from = i < SHORTEST_MUTE ? 0 : i;
        } else if (i - to >= SHORTEST_GAP) {
          stretches.add(new Span(from, to));
          from = i;
        }
        // No gap fits between two loud samples this close.
        while (i + SHORTEST_GAP < count && Math.abs(trace[i + SHORTEST_GAP]) > floor) {
          i += SHORTEST_GAP;
        }
        to = i + 1;
      }
    }
    if (from >= 0) {
      stretches.add(new Span(from, count - to < SHORTEST_MUTE ? count : to));
    }
    return stretches;
  }
}
