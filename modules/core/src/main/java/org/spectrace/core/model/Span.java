package org.spectrace.core.model;

/**
 * A run of sample indices, counted from the top of the trace.
 *
 * @param from the first index
 * @param to one past the last index
 */
public record Span(int from, int to) {
  /** Checks that the ends are in order. */
  public Span {
    if (from < 0 || to < from) {
      throw new IllegalArgumentException("Not a span of samples: " + from + " to " + to);
    }
  }

  /** The number of samples. */
  public int length() {
    return to - from;
  }

  /** Whether every sample of the other span is in this one. */
  public boolean covers(Span other) {
    return from <= other.from && to >= other.to;
  }

  /** The shortest span that covers both. */
  public Span hull(Span other) {
    return new Span(Math.min(from, other.from), Math.max(to, other.to));
  }

  /** This span with more samples above and below, kept inside a trace of {@code count} samples. */
  public Span widened(int above, int below, int count) {
    return new Span(Math.max(0, from - above), (int) Math.min(count, (long) to + below));
  }
}
