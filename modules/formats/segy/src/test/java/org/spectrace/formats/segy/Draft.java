package org.spectrace.formats.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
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

  /** Puts ASCII cards in the text header. */
  Draft text(String... cards) {
    for (int card = 0; card < cards.length; card++) {
      bytes.put(
          80 * card,
          String.format(Locale.ROOT, "C%2d %-76s", card + 1, cards[card])
              .getBytes(StandardCharsets.US_ASCII));
    }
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

  /** Writes {@code out.sgy} from a span of every trace, and gives its bytes. */
  static ByteBuffer export(Volume source, Span span, Path folder) throws IOException {
    Path file = folder.resolve("out.sgy");
    int[] all = IntStream.range(0, source.geometry().traceCount()).toArray();
    Export.plan(Analysis.plan(source, Chain.EMPTY), Request.of(all, span), file, true)
        .run(Execution.allCores());
    return ByteBuffer.wrap(Files.readAllBytes(file));
  }

  private int offset(int trace) {
    return 3600 + trace * (240 + 4 * samples);
  }
}
