package org.spectrace.formats.segy;

import java.util.Arrays;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;

/** Finds the sample interval in the file's own unit: ms, m or ft. */
final class SampleInterval {
  private static final double USUAL = 4;

  /** Depth intervals are stored in thousandths, but no seismic data has one below 0.1. */
  private static final int FINEST_DEPTH = 100;

  private SampleInterval() {}

  /** For depth data, whose writers disagree on whether to store whole units or thousandths. */
  static double inDepth(Reading reading, double stated, FileHeaders headers, LengthUnit unit) {
    double whole = Math.rint(stated * 1e9) / 1e6;
    if (reading.isLegacy() || whole >= FINEST_DEPTH) {
      return stated;
    }
    String symbol = " " + unit.symbol();
    if (headers.origin().filter(origin -> origin.domain() == Domain.DEPTH).isPresent()) {
      if (headers.origin().get().version() == 1) {
        reading.warn(
            "was written with a sample interval of only "
                + Numbers.brief(stated)
                + symbol
                + ", which is used; if that is wrong, give --interval.");
      }
      return stated;
    }
    reading.warn(
        "gives a sample interval of "
            + Numbers.brief(whole)
            + ", which is read as "
            + Numbers.brief(whole)
            + symbol
            + " and not as thousandths; --interval overrides that.");
    return whole;
  }

  /** What the headers state, from thousandths. */
  static double stated(Reading reading, Layout layout, BinaryHeader binary, HeaderScan scan) {
    if (!reading.isLegacy()) {
      warnIfItVaries(reading, scan);
    }
    int inTrace = Fields.uint16(layout.header(reading.file(), 0), TraceHeader.INTERVAL);
    int micros = binary.interval() == 0 ? inTrace : binary.interval();
    double wide = binary.wideInterval();
    // The revision may lie either way, so the count beside this field has to bear it out.
    boolean believed =
        binary.revision() == 2
            ? binary.wideSamples() == 0 || binary.wideSamples() == layout.samples()
            : micros == 0 && binary.wideSamples() == layout.samples();
    String place = "at byte 3273";
    double extended = Extension.interval(reading, layout);
    if (isInterval(extended)) {
      wide = extended;
      believed = true;
      place = "in trace header extension 1";
    }
    if (believed && isInterval(wide)) {
      if (micros != 0 && wide <= Fields.UINT16_MAX && Math.abs(wide - micros) >= 1) {
        reading.warn(
            "gives a sample interval of "
                + Numbers.brief(wide / 1000)
                + " "
                + place
                + " and "
                + Numbers.brief(micros / 1000.0)
                + " in the usual place; the former is used unless you give --interval.");
      }
      return wide / 1000;
    }
    if (micros == 0) {
      reading.warn("gives no sample interval, so 4 ms is assumed; set it with --interval.");
      return USUAL;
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

  private static void warnIfItVaries(Reading reading, HeaderScan scan) {
    Column intervals = scan.int16(TraceHeader.INTERVAL);
    if (intervals.varies()
        && Arrays.stream(intervals.toArray())
                .filter(micros -> micros != 0)
                .distinct()
                .limit(2)
                .count()
            > 1) {
      reading.warn(
          "has traces that disagree on the sample interval at byte 117; all are read with one interval, which --interval sets.");
    }
  }

  private static boolean isInterval(double micros) {
    return micros >= 1e-3 && micros <= 1e9;
  }
}
