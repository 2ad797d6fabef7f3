package org.spectrace.core.signal;

import java.util.Arrays;
import org.spectrace.core.model.Span;

/** One thread's copy of a span of a trace and what lies within reach, with zeros all around. */
final class Excerpt {
  private final int reach;
  private final int border;
  private float[] signal = {};

  /** The span will start at index {@code border}, which is no less than the reach. */
  Excerpt(int reach, int border) {
    this.reach = reach;
    this.border = border;
  }

  /** A {@link Kernels#padded} copy, which lasts until the next call. */
  float[] of(float[] trace, Span span) {
    int length = Kernels.padded(span.length()) + 2 * border;
    if (signal.length < length) {
      signal = new float[length];
    }
    Span read = span.widened(reach, reach, trace.length);
    int lead = border - (span.from() - read.from());
    Arrays.fill(signal, 0, lead, 0);
    System.arraycopy(trace, read.from(), signal, lead, read.length());
    Arrays.fill(signal, lead + read.length(), length, 0);
    return signal;
  }
}
