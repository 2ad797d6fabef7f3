package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;

/**
 * The time of a trace's first sample as its header holds it: 16 bits and a scalar.
 *
 * @param value the number at byte 109
 * @param scalar the number at byte 215
 */
record StartTime(int value, int scalar) {
  /** In ms; far below any sample interval. */
  private static final double TOLERANCE = 1e-7;

  /** In order of preference: many programs ignore the scalar. */
  private static final int[] SCALARS = {1, -10, -100, -1000, -10_000, 10, 100, 1000, 10_000};

  /** The nearest that a header can come to a time in ms. */
  static StartTime nearest(double time) {
    StartTime best = null;
    for (int scalar : SCALARS) {
      long value = Fields.unscaled(time, scalar);
      StartTime next = new StartTime((int) value, scalar);
      if (value == (short) value
          && (best == null
              || Math.abs(next.time() - time) < Math.abs(best.time() - time) - TOLERANCE)) {
        best = next;
      }
    }
    if (best == null) {
      throw new InputException(
          "SEG-Y cannot hold a first sample at "
              + Numbers.brief(time)
              + "; check --start and --interval.");
    }
    return best;
  }

  /** Whether the standard allows the scalar. Files older than the field hold other things there. */
  static boolean isScalar(int scalar) {
    return switch (Math.abs(scalar)) {
      case 0, 1, 10, 100, 1000, 10_000 -> true;
      default -> false;
    };
  }

  /** A time field in ms, ignoring a scalar that is not one. */
  static double time(int value, int scalar) {
    return Fields.scaled(value, isScalar(scalar) ? scalar : 1);
  }

  double time() {
    return time(value, scalar);
  }

  boolean isAt(double other) {
    return Math.abs(time() - other) < TOLERANCE;
  }

  /** Sets a header's start. The statics and mutes share the scalar, and follow it. */
  void writeTo(ByteBuffer header) {
    int old = Fields.int16(header, TraceHeader.TIME_SCALAR);
    boolean lagged = Fields.int16(header, TraceHeader.LAG_A) != 0;
    if (value != 0 && !(isScalar(old) && time(1, old) == time(1, scalar))) {
      for (int field = TraceHeader.FIRST_TIME;
          field <= TraceHeader.LAST_TIME;
          field += Short.BYTES) {
        putClipped(header, field, Fields.unscaled(time(Fields.int16(header, field), old), scalar));
      }
      Fields.put16(header, TraceHeader.TIME_SCALAR, scalar);
    }
    Fields.put16(header, TraceHeader.START, value);
    // Programs that take the start from lag A read it as minus the start.
    putClipped(header, TraceHeader.LAG_A, lagged ? -value : 0);
  }

  private static void putClipped(ByteBuffer header, int field, long number) {
    Fields.put16(header, field, (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, number)));
  }
}
