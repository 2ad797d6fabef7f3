package org.spectrace.core.engine;

import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/**
 * One thread's source of traces. Work goes a tile at a time: first every demand is announced, so
 * that a trace shared by several neighbours is computed once and only where it is needed.
 */
interface Stage {
  /** Announces a coming call of {@link #compute}. */
  void demand(int trace, Span span);

  /** The trace's channels, set within the span. They last until the next call, unless cached. */
  float[][] compute(int trace, Span span);

  /** Says that one caller of {@link #compute} is done with the trace. */
  default void release(int trace) {}

  /** Forgets the finished tile. */
  void clear();

  /** Traces read from a volume. */
  final class Source implements Stage {
    private final Volume volume;
    private final float[][] buffer;

    Source(Volume volume) {
      this.volume = volume;
      buffer = new float[1][volume.sampling().count()];
    }

    @Override
    public void demand(int trace, Span span) {}

    @Override
    public float[][] compute(int trace, Span span) {
      volume.read(trace, span, buffer[0]);
      return buffer;
    }

    @Override
    public void clear() {}
  }
}
