package org.spectrace.core.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Span;

/**
 * Keeps a stage's traces for a layer that reads neighbours: until their last reader is done, and no
 * longer than the tile. A sliding window thus reuses arrays that the processor still has at hand.
 */
final class TileCache implements Stage {
  private static final int RECENT = 256;

  private static final class Entry {
    final int trace;
    Span hull;
    int readers;
    float @Nullable [][] channels;

    Entry(int trace, Span hull) {
      this.trace = trace;
      this.hull = hull;
    }
  }

  private final Stage upstream;
  private final Map<Integer, Entry> entries = new HashMap<>();

  /** Entries by their trace's low bits, which spares the map nearly every search. */
  private final @Nullable Entry[] recent = new Entry[RECENT];

  private final Deque<float[][]> spare = new ArrayDeque<>();

  TileCache(Stage upstream) {
    this.upstream = upstream;
  }

  @Override
  public void demand(int trace, Span span) {
    Entry entry = find(trace);
    if (entry == null) {
      entry = new Entry(trace, span);
      entries.put(trace, entry);
      upstream.demand(trace, span);
    } else if (!entry.hull.covers(span)) {
      entry.hull = entry.hull.hull(span);
      upstream.demand(trace, entry.hull);
    }
    entry.readers++;
  }

  @Override
  public float[][] compute(int trace, Span span) {
    Entry entry = Objects.requireNonNull(find(trace));
    float[][] kept = entry.channels;
    if (kept == null) {
      Span hull = entry.hull;
      float[][] fresh = upstream.compute(trace, hull);
      kept = spare.isEmpty() ? new float[fresh.length][fresh[0].length] : spare.pop();
      for (int channel = 0; channel < fresh.length; channel++) {
        System.arraycopy(fresh[channel], hull.from(), kept[channel], hull.from(), hull.length());
      }
      entry.channels = kept;
    }
    return kept;
  }

  @Override
  public void release(int trace) {
    Entry entry = Objects.requireNonNull(find(trace));
    if (--entry.readers == 0) {
      recycle(entry);
    }
  }

  @Override
  public void clear() {
    entries.values().forEach(this::recycle);
    entries.clear();
    Arrays.fill(recent, null);
    upstream.clear();
  }

  private @Nullable Entry find(int trace) {
    int slot = trace & (RECENT - 1);
    Entry entry = recent[slot];
    if (entry == null || entry.trace != trace) {
      entry = entries.get(trace);
      recent[slot] = entry;
    }
    return entry;
  }

  private void recycle(Entry entry) {
    if (entry.channels != null) {
      spare.push(entry.channels);
      entry.channels = null;
    }
  }
}
