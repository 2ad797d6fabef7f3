package org.spectrace.core.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.spectrace.core.model.Span;

/** Keeps a stage's traces for the length of a tile, for a layer that reads neighbours. */
final class TileCache implements Stage {
  private final Stage upstream;
  private final Map<Integer, Span> demanded = new HashMap<>();
  private final Map<Integer, float[][]> held = new HashMap<>();
  private final Deque<float[][]> spare = new ArrayDeque<>();

  TileCache(Stage upstream) {
    this.upstream = upstream;
  }

  @Override
  public void demand(int trace, Span span) {
    Span known = demanded.get(trace);
    if (known == null || !known.covers(span)) {
      Span hull = known == null ? span : known.hull(span);
      demanded.put(trace, hull);
      upstream.demand(trace, hull);
    }
  }

  @Override
  public float[][] compute(int trace, Span span) {
    float[][] kept = held.get(trace);
    if (kept == null) {
      Span hull = Objects.requireNonNull(demanded.get(trace));
      float[][] fresh = upstream.compute(trace, hull);
      kept = spare.isEmpty() ? new float[fresh.length][fresh[0].length] : spare.pop();
      for (int channel = 0; channel < fresh.length; channel++) {
        System.arraycopy(fresh[channel], hull.from(), kept[channel], hull.from(), hull.length());
      }
      held.put(trace, kept);
    }
    return kept;
  }

  @Override
  public void clear() {
    spare.addAll(held.values());
    held.clear();
    demanded.clear();
    upstream.clear();
  }
}
