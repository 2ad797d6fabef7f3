package org.spectrace.formats.segy;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/**
 * The sampling that all of a file's traces are read on.
 *
 * @param sampling in ms or m
 * @param shifts for each trace, the sample of that axis where its stored samples begin
 * @param unit the unit that depths are stored in; metres for time data
 */
record VerticalAxis(Sampling sampling, Column shifts, LengthUnit unit) {
  /** Starts that would stretch the axis to more than this many trace lengths are taken for junk. */
  private static final int MOST_STRETCH = 100;

  private static final int MOST_LEGACY_STRETCH = 10;

  /** Seismic Unix's code for depth data at trace byte 29. */
  private static final int UNIX_DEPTH_DATA = 130;

  static VerticalAxis detect(
      Reading reading, Layout layout, FileHeaders headers, HeaderScan scan, BitSet dead) {
    Domain domain =
        reading
            .option(Overrides.DOMAIN)
            .or(() -> headers.origin().map(OutputText.Origin::domain))
            .orElseGet(() -> domain(reading, headers, scan));
    LengthUnit unit =
        domain == Domain.TIME
            ? LengthUnit.M
            : reading.option(Overrides.VERTICAL_UNIT).orElseGet(() -> depthUnit(reading, headers));
    double interval =
        reading
            .option(Overrides.INTERVAL)
            .orElseGet(
                () -> {
                  double stated = SampleInterval.stated(reading, layout, headers.binary(), scan);
                  return inMetres(
                      domain == Domain.TIME
                          ? stated
                          : SampleInterval.inDepth(reading, stated, headers, unit),
                      unit);
                });
    Optional<Double> given = reading.option(Overrides.START);
    VerticalAxis stored =
        new VerticalAxis(
            new Sampling(layout.samples(), interval, given.orElse(0.0), domain),
            new Column(scan.traces()),
            unit);
    return given.isPresent()
        ? stored
        : stored.placed(
            reading,
            new TraceStarts(reading, scan, dead, layout.samples(), headers),
            headers,
            scan.traces());
  }

  private static Domain domain(Reading reading, FileHeaders headers, HeaderScan scan) {
    if (reading.isLegacy()) {
      return Domain.TIME;
    }
    Column kinds = scan.int16(TraceHeader.KIND);
    if (!kinds.all(kind -> kind != TraceHeader.DEPTH_DATA && kind != UNIX_DEPTH_DATA)) {
      if (headers.binary().revision() == 2
          && kinds.all(kind -> kind == TraceHeader.DEPTH_DATA || TraceKinds.isEmpty(kind))) {
        reading.warn(
            "is marked as depth data at trace byte 29 and is read so; --domain time overrides that.");
        return Domain.DEPTH;
      }
      reading.warn(
          "is read as time, but trace byte 29 has a code for depth data; say which it is with --domain.");
    } else if (headers.speakOfDepth()) {
      reading.warn(
          "is read as time, but its text header speaks of depth; say which it is with --domain.");
    }
    return Domain.TIME;
  }

  private static LengthUnit depthUnit(Reading reading, FileHeaders headers) {
    if (reading.isLegacy()) {
      return LengthUnit.M;
    }
    Optional<LengthUnit> stated = headers.binary().unit();
    Optional<LengthUnit> written =
        headers
            .origin()
            .filter(origin -> origin.domain() == Domain.DEPTH)
            .map(OutputText.Origin::unit);
    // Release 1.0.0 copied byte 3255, even where --interval had already converted the feet.
    if (written.equals(Optional.of(LengthUnit.M)) && stated.equals(Optional.of(LengthUnit.FT))) {
      reading.warn(
          "was written with depths in metres and is read so, but byte 3255 says feet; if its input was in feet, give --vertical-unit ft.");
    }
    return written.or(() -> stated).orElse(LengthUnit.M);
  }

  /** Rounded, so that 10 ft is exactly the 3.048 m that a user would type. */
  private static double inMetres(double value, LengthUnit unit) {
    return unit == LengthUnit.M ? value : Math.rint(value * unit.metres() * 1e10) / 1e10;
  }

  /** This axis, moved and stretched to hold every trace at its own start. */
  private VerticalAxis placed(
      Reading reading, TraceStarts starts, FileHeaders headers, int traces) {
    DoubleSummaryStatistics range = starts.range();
    if (range.getMin() == range.getMax()) {
      double exact =
          headers
              .origin()
              .map(OutputText.Origin::start)
              .filter(
                  start -> Math.abs(start) < 1e8 && StartTime.nearest(start).isAt(range.getMin()))
              .orElse(range.getMin());
      return with(sampling.count(), inMetres(exact, unit), shifts);
    }
    double first = inMetres(range.getMin(), unit);
    double last = inMetres(range.getMax(), unit);
    String varying =
        "has traces that start anywhere from "
            + Numbers.brief(first)
            + " to "
            + Unit.TIME.format(last, sampling.domain());
    double count = sampling.count() + Math.floor((last - first) / sampling.interval() + 0.5);
    int stretch = reading.isLegacy() ? MOST_LEGACY_STRETCH : MOST_STRETCH;
    if (count > Math.min(Limits.SAMPLES, (double) stretch * sampling.count())) {
      throw reading.refusal(
          varying
              + ", too far apart for one axis; resample it, or give them one start with --start.");
    }
    Column moved = new Column(traces);
    boolean onGrid = true;
    for (int trace = 0; trace < traces; trace++) {
      double shift =
          starts.isKnown(trace)
              ? (inMetres(starts.of(trace), unit) - first) / sampling.interval()
              : 0;
      moved.set(trace, (int) Math.round(shift));
      onGrid &= Math.abs(shift - Math.rint(shift)) < 1e-3;
    }
    if (!onGrid && reading.isLegacy()) {
      throw reading.refusal(
          varying + " and share no sample grid; resample it, or give them one start with --start.");
    }
    reading.warn(
        varying
            + "; they are "
            + (onGrid ? "" : "placed to the nearest sample and ")
            + "padded with zeros to one axis unless you give --start.");
    return with((int) count, first, moved);
  }

  private VerticalAxis with(int count, double start, Column moved) {
    return new VerticalAxis(
        new Sampling(count, sampling.interval(), start, sampling.domain()), moved, unit);
  }
}
