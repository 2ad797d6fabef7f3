package org.spectrace.attributes.coherence;

import java.util.Arrays;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Neighbourhood;

/**
 * One block of a trace and its neighbours, copied to work rows. All are scaled by one power of two,
 * which changes no digit and keeps products in range. Holes, and whatever lies beyond the ends of a
 * trace, are zeros.
 */
final class Patch {
  private final Window window;
  private final Neighbourhood input;
  private final Span read;

  /** The index in a work row of the first sample that is read. */
  private final int start;

  private final int length;
  private final float factor;

  Patch(Window window, Neighbourhood input, Span block) {
    this.window = window;
    this.input = input;
    read = block.widened(window.margin(), window.margin(), input.trace().length);
    start = window.margin() - (block.from() - read.from());
    length = block.length() + 2 * window.margin();
    float peak = 0;
    for (int member = 0; member < window.members(); member++) {
      for (int band = 0; band < window.bands(); band++) {
        float[] real = input.channel(2 * band, window.rowOf(member), window.columnOf(member));
        peak = real == null ? peak : Math.max(peak, Floats.peak(real, read.from(), read.to()));
      }
    }
    factor = Math.scalb(1f, -Math.max(-126, Math.min(126, Math.getExponent(peak))));
  }

  /** The samples of a work row that are in use: the block and its margins. */
  int length() {
    return length;
  }

  boolean has(int row, int column) {
    return input.index(row, column) != Geometry.NO_TRACE;
  }

  void copy(int channel, int row, int column, float[] into) {
    float[] values = input.channel(channel, row, column);
    if (values == null) {
      Arrays.fill(into, 0, length, 0);
      return;
    }
    int end = start + read.length();
    Arrays.fill(into, 0, start, 0);
    System.arraycopy(values, read.from(), into, start, read.length());
    Arrays.fill(into, end, length, 0);
    Rows.scale(into, factor, start, end);
  }

  /** Sets the sum of the bands' real parts, which is the trace within their frequencies. */
  void copyTrace(int row, int column, float[] into, float[] spare) {
    copy(0, row, column, into);
    for (int band = 1; band < window.bands(); band++) {
      copy(2 * band, row, column, spare);
      Rows.add(spare, 0, length, into);
    }
  }
}
