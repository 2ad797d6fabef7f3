package org.spectrace.core.step;

import org.spectrace.core.model.Span;

/**
 * How much a step reads around each sample that it is asked for.
 *
 * @param above samples before it
 * @param below samples after it
 * @param traces neighbours on each side, along both inlines and crosslines
 */
public record Reach(int above, int below, int traces) {
  /** The sample alone. */
  public static final Reach NONE = samples(0);

  /** All of the sample's trace. */
  public static final Reach WHOLE_TRACE = samples(Integer.MAX_VALUE);

  /** Checks that nothing is negative. */
  public Reach {
    if (above < 0 || below < 0 || traces < 0) {
      throw new IllegalArgumentException("A reach cannot be negative");
    }
  }

  /** So many samples both above and below. */
  public static Reach samples(int count) {
    return new Reach(count, count, 0);
  }

  /** The same samples, also on so many neighbours on each side. */
  public Reach withTraces(int count) {
    return new Reach(above, below, count);
  }

  /** The least reach that holds both. */
  public Reach union(Reach other) {
    return new Reach(
        Math.max(above, other.above), Math.max(below, other.below), Math.max(traces, other.traces));
  }

  /** The samples read to compute a span of a trace that has {@code count} samples. */
  public Span around(Span span, int count) {
    return span.widened(above, below, count);
  }
}
