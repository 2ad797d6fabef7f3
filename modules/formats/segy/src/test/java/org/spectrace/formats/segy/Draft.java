package org.spectrace.formats.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;

/** The bytes of a big-endian IEEE file, laid out from the standard without the product's code. */
final class Draft {
  private final int traces;
  private final int samples;
  private final ByteBuffer bytes;

  /** A 2D line at 4 ms from CDP 101, whose samples are {@link #value}. */
  Draft(int traces, int samples) {
    this.traces = traces;
    this.samples = samples;
    bytes = ByteBuffer.allocate(3600 + traces * (240 + 4 * samples));
    binary16(3217, 4000).binary16(3221, samples).binary16(3225, 5);
    field16(115, trace -> samples).field16(117, trace -> 4000).field32(21, trace -> 101 + trace);
    for (int trace = 0; trace < traces; trace++) {
      for (int sample = 0; sample < samples; sample++) {
        word(trace, sample, Float.floatToIntBits(value(trace, sample)));
      }
    }
  }

  static float value(int trace, int sample) {
    return 1000 * trace + sample + 1;
  }

  Draft binary16(int position, int value) {
    bytes.putShort(position - 1, (short) value);
    return this;
  }

  Draft field16(int position, IntUnaryOperator ofTrace) {
    IntStream.range(0, traces)
        .forEach(
            trace ->
                bytes.putShort(offset(trace) + position - 1, (short) ofTrace.applyAsInt(trace)));
    return this;
  }

  Draft field32(int position, IntUnaryOperator ofTrace) {
    IntStream.range(0, traces)
        .forEach(trace -> bytes.putInt(offset(trace) + position - 1, ofTrace.applyAsInt(trace)));
    return this;
  }

  Draft word(int trace, int sample, int bits) {
    bytes.putInt(offset(trace) + 240 + 4 * sample, bits);
    return this;
  }

  byte[] toBytes() {
    return bytes.array().clone();
  }

  /** Writes {@code in.sgy} and opens it. Options come as names and values in turn. */
  Volume open(Path folder, String... options) throws IOException {
    return open(folder, toBytes(), options);
  }

  static Volume open(Path folder, byte[] content, String... options) throws IOException {
    Map<String, String> overrides = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      overrides.put(options[i], options[i + 1]);
    }
    return Volumes.open(Files.write(folder.resolve("in.sgy"), content), overrides, Progress.NONE);
  }

  private int offset(int trace) {
    return 3600 + trace * (240 + 4 * samples);
  }
}
