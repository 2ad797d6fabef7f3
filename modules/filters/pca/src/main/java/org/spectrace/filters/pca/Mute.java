package org.spectrace.filters.pca;

import org.spectrace.core.model.Span;

/** Keeps a trace's mutes silent, where its neighbours would otherwise fill them. */
final class Mute {
  /** Fewer zeros in a row are data, unless they reach an end of the trace. */
  static final int SHORTEST = 8;

  private Mute() {}

  /** Zeroes the output within a span wherever the input is muted. */
  static void restore(float[] input, Span span, float[] output) {
    Span seen = span.widened(SHORTEST, SHORTEST, input.length);
    int start = seen.from();
    while (start < seen.to()) {
      int end = start;
      while (end < seen.to() && input[end] == 0) {
        end++;
      }
      if (end - start >= SHORTEST || start == 0 || end == input.length) {
        for (int i = Math.max(start, span.from()); i < Math.min(end, span.to()); i++) {
          output[i] = 0;
        }
      }
      // No mute fits between two live samples this close.
      while (end + SHORTEST < seen.to() && input[end + SHORTEST] != 0) {
        end += SHORTEST;
      }
      start = end + 1;
    }
  }
}
