package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.spectrace.core.model.Numbers;

/** Where each trace's first sample lies, in the file's own unit. */
final class TraceStarts {
  /** In ms. OpendTect takes a larger lag for junk too. */
  private static final int LONGEST_LAG = 10_000;

  private final Reading reading;
  private final int traces;
  private final Column delays;
  private final Column lags;
  private final Column scalars;
  private final BitSet ignored;
  private final boolean fromLag;

  TraceStarts(Reading reading, HeaderScan scan, BitSet dead, int samples, FileHeaders headers) {
    this.reading = reading;
    traces = scan.traces();
    delays = scan.int16(TraceHeader.START);
    lags = scan.int16(TraceHeader.LAG_A);
    scalars = scan.int16(TraceHeader.TIME_SCALAR);
    ignored = unreliable(scan, dead, samples);
    fromLag = !reading.isLegacy() && lagGivesStart(headers.origin().isPresent());
    if (IntStream.range(0, traces)
        .anyMatch(trace -> stored(trace) != 0 && !StartTime.isScalar(scalars.get(trace)))) {
      reading.warn(
          "has no valid time scalar at trace byte 215, so 1 is assumed; --start overrides the result.");
    }
  }

  /** Traces whose start means nothing: dead ones, and those whose sample count is blank or junk. */
  private static BitSet unreliable(HeaderScan scan, BitSet dead, int samples) {
    Column counts = scan.int16(TraceHeader.SAMPLES);
    BitSet unreliable = (BitSet) dead.clone();
    int[] live =
        IntStream.range(0, scan.traces()).filter(trace -> !unreliable.get(trace)).toArray();
    int usual =
        Arrays.stream(live)
            .map(counts::get)
            .filter(count -> count == (short) samples)
            .findFirst()
            .orElse(counts.get(live[0]));
    Arrays.stream(live).filter(trace -> counts.get(trace) != usual).forEach(unreliable::set);
    return unreliable;
  }

  /** Some programs write minus the start as lag A, and leave the delay at 0. */
  private boolean lagGivesStart(boolean ownOutput) {
    if (lags.isZero()
        || reliable()
            .allMatch(
                trace ->
                    lags.get(trace) == 0
                        || Math.abs(lags.get(trace)) == Math.abs(delays.get(trace)))) {
      return false;
    }
    if (reliable().anyMatch(trace -> delays.get(trace) != 0)) {
      // Release 1.0.0 left the input's lag in a crop.
      if (!ownOutput) {
        reading.warn(
            "has a lag A at trace byte 105 that differs from its delay at 109; the delay is used unless you give --start.");
      }
      return false;
    }
    DoubleSummaryStatistics lag =
        reliable()
            .mapToDouble(trace -> StartTime.time(lags.get(trace), scalars.get(trace)))
            .summaryStatistics();
    if (ownOutput || lag.getMin() != lag.getMax() || Math.abs(lag.getMin()) > LONGEST_LAG) {
      reading.warn(
          "has a lag A at trace byte 105 that "
              + (ownOutput ? "its text header contradicts" : "is no likely start")
              + ", so the first sample is put at 0; --start overrides that.");
      return false;
    }
    reading.warn(
        "has no delay but a lag A of "
            + Numbers.brief(lag.getMin())
            + " at trace byte 105, so the first sample is put at "
            + Numbers.brief(-lag.getMin())
            + "; some writers mean the other sign, and --start overrides it.");
    return true;
  }

  private int stored(int trace) {
    return fromLag ? -lags.get(trace) : delays.get(trace);
  }

  private IntStream reliable() {
    return IntStream.range(0, traces).filter(this::isKnown);
  }

  boolean isKnown(int trace) {
    return !ignored.get(trace);
  }

  double of(int trace) {
    return StartTime.time(stored(trace), scalars.get(trace));
  }

  DoubleSummaryStatistics range() {
    return reliable().mapToDouble(this::of).summaryStatistics();
  }
}
