package org.spectrace.suite;

import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;

/** A test line whose spectra are known. */
final class Tones {
  static final int TRACES = 21;
  static final int SAMPLES = 251;
  static final int FILE_HEADER = 3600;
  static final int TRACE_HEADER = 240;
  static final int TRACE_BYTES = TRACE_HEADER + 4 * SAMPLES;

  private Tones() {}

  /** A SEG-Y line of unit cosines at 4 ms in IEEE floats, written here byte by byte. */
  static byte[] bytes(IntToDoubleFunction hertzOfTrace) {
    ByteBuffer bytes = ByteBuffer.allocate(FILE_HEADER + TRACES * TRACE_BYTES);
    bytes.putShort(3216, (short) 4000).putShort(3220, (short) SAMPLES).putShort(3224, (short) 5);
    for (int trace = 0; trace < TRACES; trace++) {
      int start = FILE_HEADER + trace * TRACE_BYTES;
      bytes
          .putInt(start + 20, trace + 1)
          .putShort(start + 114, (short) SAMPLES)
          .putShort(start + 116, (short) 4000);
      for (int sample = 0; sample < SAMPLES; sample++) {
        double phase = 2 * Math.PI * hertzOfTrace.applyAsDouble(trace) * sample * 0.004;
        bytes.putFloat(start + TRACE_HEADER + 4 * sample, (float) Math.cos(phase));
      }
    }
    return bytes.array();
  }
}
