package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.spectrace.core.model.Numbers;

/**
 * What each trace's stored samples are multiplied by.
 *
 * @param weights N for each trace, whose samples are worth 2^−N
 */
record Gains(Column weights, boolean reversed) {
  enum Weights {
    APPLY,
    IGNORE
  }

  enum Sign {
    KEEP,
    REVERSE
  }

  /** Any integer sample stays a normal float under such a weight. */
  private static final int LARGEST_WEIGHT = 63;

  private static final int INCREASE_IS_POSITIVE = 2;

  static Gains detect(Reading reading, Layout layout, FileHeaders headers, HeaderScan scan) {
    Optional<Sign> sign = reading.option(Overrides.SAMPLE_SIGN);
    if (!reading.isLegacy() && headers.origin().isEmpty()) {
      if (sign.isEmpty() && headers.binary().polarity() == INCREASE_IS_POSITIVE) {
        reading.warn(
            "says at byte 3257 that an increase in pressure is positive, the reverse of the SEG recording standard; the sign is kept unless you give --sample-sign reverse.");
      }
      warnOfTransduction(reading, layout.header(reading.file(), 0));
    }
    Column weights = scan.int16(TraceHeader.WEIGHT);
    return new Gains(
        areApplied(reading, layout.format(), weights) ? weights : new Column(scan.traces()),
        sign.equals(Optional.of(Sign.REVERSE)));
  }

  private static boolean areApplied(Reading reading, SampleFormat format, Column weights) {
    Optional<Weights> given = reading.option(Overrides.TRACE_WEIGHTS);
    if (weights.isZero() || given.map(Weights.IGNORE::equals).orElse(reading.isLegacy())) {
      return false;
    }
    if (!weights.all(weight -> Math.abs(weight) <= LARGEST_WEIGHT)) {
      reading.warn(
          "has numbers at trace byte 169 that are too large to be weights; they are ignored, as with --trace-weights ignore.");
      return false;
    }
    if (given.isEmpty() && !format.isInteger()) {
      reading.warn(
          "has weights at trace byte 169, which are meant for integer samples; its floats are read as they are unless you give --trace-weights apply.");
      return false;
    }
    return true;
  }

  private static void warnOfTransduction(Reading reading, ByteBuffer header) {
    double factor =
        Fields.int32(header, TraceHeader.TRANSDUCTION)
            * Math.pow(10, Fields.int16(header, TraceHeader.TRANSDUCTION_EXPONENT));
    if (TraceHeader.isPhysicalUnit(Fields.int16(header, TraceHeader.TRANSDUCTION_UNIT))
        && factor != 0
        && factor != 1
        && Math.abs(factor) < 1e30) {
      reading.warn(
          "gives a transduction constant of "
              + Numbers.brief(factor)
              + " at trace byte 205; it is not applied, so amplitudes stay in the stored unit.");
    }
  }

  /** Scales finite samples, and keeps them finite. */
  void apply(int trace, float[] samples, int from, int to) {
    float gain = Math.scalb(reversed ? -1f : 1f, -weights.get(trace));
    for (int i = from; gain != 1 && i < to; i++) {
      FloatWords.store(samples[i] * gain, samples, i);
    }
  }
}
