package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Floats;

/** Reads samples onto the file's vertical axis, and counts those that it replaces with zero. */
final class TraceReader {
  private final SharedFile file;
  private final Layout layout;
  private final Column shifts;
  private final BitSet dead;
  private final Gains gains;
  private final BitSet counted = new BitSet();

  @SuppressWarnings("ThreadLocalUsage") // It holds this file's bytes, and no reference to the file.
  private final ThreadLocal<ReadAhead> ahead;

  private long nonFinite;
  private volatile boolean deadHeldSamples;

  TraceReader(SharedFile file, Layout layout, Column shifts, BitSet dead, Gains gains) {
    this.gains = gains;
    this.file = file;
    this.layout = layout;
    this.shifts = shifts;
    this.dead = dead;
    ahead = ThreadLocal.withInitial(() -> new ReadAhead(layout));
  }

  void read(int trace, Span span, float[] samples) {
    int shift = shifts.get(trace);
    int from = Math.min(span.to(), Math.max(span.from(), shift));
    int to = Math.max(from, Math.min(span.to(), shift + layout.samples()));
    Arrays.fill(samples, span.from(), from, 0);
    Arrays.fill(samples, to, span.to(), 0);
    if (from < to && decode(trace, from - shift, samples, from, to) > 0) {
      countNonFinite(trace);
    }
    gains.apply(trace, samples, from, to);
    if (dead.get(trace)) {
      if (Floats.peak(samples, from, to) > 0) {
        deadHeldSamples = true;
      }
      Arrays.fill(samples, from, to, 0);
    }
  }

  boolean isDead(int trace) {
    return dead.get(trace);
  }

  boolean reversesSign() {
    return gains.reversed();
  }

  /** Puts a trace's standard header, big-endian, at the start of the buffer. */
  void copyHeader(int trace, ByteBuffer header) {
    ahead.get().header(file, trace, header);
    if (layout.endian() == Endian.LITTLE) {
      TraceHeader.swap(header);
    }
  }

  private int decode(int trace, int firstStored, float[] samples, int from, int to) {
    int length = (to - from) * layout.format().bytes();
    Scratch scratch = Scratch.of(length, layout.endian());
    ahead.get().samples(file, trace, firstStored, scratch.bytes(), length);
    return layout.format().decode(scratch, samples, from, to);
  }

  /** Counts the whole trace, once, so that the total does not depend on how it is read. */
  private synchronized void countNonFinite(int trace) {
    if (!counted.get(trace)) {
      nonFinite += decode(trace, 0, new float[layout.samples()], 0, layout.samples());
      counted.set(trace);
    }
  }

  synchronized List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (nonFinite > 0) {
      warnings.add(
          file.name()
              + " has "
              + nonFinite
              + (nonFinite == 1 ? " sample that is" : " samples that are")
              + " NaN or infinite in the traces read; such samples count as zero.");
    }
    if (deadHeldSamples) {
      warnings.add(
          file.name()
              + " has samples in traces that are marked dead or dummy at byte 29; they count as zero.");
    }
    return warnings;
  }
}
