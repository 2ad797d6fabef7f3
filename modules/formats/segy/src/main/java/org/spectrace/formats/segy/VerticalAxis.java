package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/**
 * The sampling that all of a file's traces are read on.
 *
 * @param shifts for each trace, the sample of that axis where its stored samples begin
 */
record VerticalAxis(Sampling sampling, Column shifts) {
  private static final double USUAL_INTERVAL = 4;

  /** Starts that would stretch the axis to more than this many trace lengths are taken for junk. */
  private static final int MOST_STRETCH = 10;

  static VerticalAxis detect(
      Reading reading,
      Layout layout,
      BinaryHeader binary,
      Optional<OutputText.Origin> origin,
      HeaderScan scan) {
    double interval =
        reading.option(Overrides.INTERVAL).orElseGet(() -> interval(reading, layout, binary));
    Domain domain =
        reading
            .option(Overrides.DOMAIN)
            .or(() -> origin.map(OutputText.Origin::domain))
            .orElse(Domain.TIME);
    Optional<Double> given = reading.option(Overrides.START);
    Sampling stored = new Sampling(layout.samples(), interval, given.orElse(0.0), domain);
    return given.isPresent()
        ? new VerticalAxis(stored, new Column(scan.traces()))
        : fromHeaders(reading, stored, origin, scan);
  }

  /** In ms. */
  private static double interval(Reading reading, Layout layout, BinaryHeader binary) {
    int inTrace = Fields.uint16(layout.header(reading.file(), 0), TraceHeader.INTERVAL);
    int micros = binary.interval() == 0 ? inTrace : binary.interval();
    double wide = binary.wideInterval();
    // The revision may lie either way, so the count beside this field has to bear it out.
    boolean believed =
        binary.revision() == 2
            ? binary.wideSamples() == 0 || binary.wideSamples() == layout.samples()
            : micros == 0 && binary.wideSamples() == layout.samples();
    if (believed && wide >= 1e-3 && wide <= 1e9) {
      if (micros != 0 && wide <= Fields.UINT16_MAX && Math.abs(wide - micros) >= 1) {
        reading.warn(
            "gives a sample interval of "
                + Numbers.brief(wide / 1000)
                + " at byte 3273 and "
                + Numbers.brief(micros / 1000.0)
                + " in the usual place; the former is used unless you give --interval.");
      }
      return wide / 1000;
    }
    if (micros == 0) {
      reading.warn("gives no sample interval, so 4 ms is assumed; set it with --interval.");
      return USUAL_INTERVAL;
    }
    if (inTrace != 0 && inTrace != micros) {
      reading.warn(
          "gives a sample interval of "
              + Numbers.brief(micros / 1000.0)
              + " in its binary header and "
              + Numbers.brief(inTrace / 1000.0)
              + " in its first trace; the former is used unless you give --interval.");
    }
    return micros / 1000.0;
  }

  /** Traces whose start means nothing: dead ones, and those whose sample count is blank or junk. */
  private static BitSet unreliable(HeaderScan scan, int samples) {
    Column counts = scan.int16(TraceHeader.SAMPLES);
    BitSet unreliable = scan.dead();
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

  private static VerticalAxis fromHeaders(
      Reading reading, Sampling stored, Optional<OutputText.Origin> origin, HeaderScan scan) {
    Column values = scan.int16(TraceHeader.START);
    Column scalars = scan.int16(TraceHeader.TIME_SCALAR);
    IntToDoubleFunction startOf = trace -> StartTime.time(values.get(trace), scalars.get(trace));
    if (IntStream.range(0, scan.traces())
        .anyMatch(trace -> values.get(trace) != 0 && !StartTime.isScalar(scalars.get(trace)))) {
      reading.warn(
          "has no valid time scalar at trace byte 215, so 1 is assumed; --start overrides the result.");
    }
    BitSet ignored = unreliable(scan, stored.count());
    DoubleSummaryStatistics starts =
        IntStream.range(0, scan.traces())
            .filter(trace -> !ignored.get(trace))
            .mapToDouble(startOf)
            .summaryStatistics();
    double first = starts.getMin();
    Column shifts = new Column(scan.traces());
    if (first == starts.getMax()) {
      double exact =
          origin
              .map(OutputText.Origin::start)
              .filter(start -> Math.abs(start) < 1e8 && StartTime.nearest(start).isAt(first))
              .orElse(first);
      return new VerticalAxis(
          new Sampling(stored.count(), stored.interval(), exact, stored.domain()), shifts);
    }
    String varying =
        "has traces that start anywhere from "
            + Numbers.brief(first)
            + " to "
            + Unit.TIME.format(starts.getMax(), stored.domain());
    double count = stored.count() + Math.rint((starts.getMax() - first) / stored.interval());
    boolean alignable = count <= Math.min(Limits.SAMPLES, MOST_STRETCH * stored.count());
    for (int trace = 0; alignable && trace < scan.traces(); trace++) {
      double shift =
          ignored.get(trace) ? 0 : (startOf.applyAsDouble(trace) - first) / stored.interval();
      shifts.set(trace, (int) Math.round(shift));
      alignable = Math.abs(shift - Math.rint(shift)) < 1e-3;
    }
    if (!alignable) {
      throw reading.refusal(
          varying + " and share no sample grid; resample it, or give them one start with --start.");
    }
    reading.warn(varying + "; they are padded with zeros to one axis unless you give --start.");
    return new VerticalAxis(
        new Sampling((int) count, stored.interval(), first, stored.domain()), shifts);
  }
}
