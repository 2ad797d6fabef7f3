package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;

/** Decides from the trace headers whether a file is a cube, one line of a cube or a 2D line. */
final class GeometryDetection {
  /** Where files from before revision 1 keep their inline and crossline numbers. */
  private static final int[][] OLDER_FIELDS = {
    {TraceHeader.FIELD_RECORD, TraceHeader.CDP},
    {TraceHeader.SEQUENCE_IN_FILE, TraceHeader.CDP},
    {TraceHeader.SOURCE_POINT, TraceHeader.CHANNEL}
  };

  /** Traces at each place, on average, from which differing offsets mean gathers. */
  private static final double GATHER_FOLD = 1.5;

  private static final String WAY_OUT =
      "--inline-byte and --crossline-byte say where the line numbers are.";

  private final Reading reading;
  private final HeaderScan scan;
  private final Coordinates positions;
  private final Column cdps;

  GeometryDetection(Reading reading, HeaderScan scan) {
    this.reading = reading;
    this.scan = scan;
    positions = Coordinates.detect(reading, scan);
    cdps = scan.int32(TraceHeader.CDP);
  }

  /** The four-byte fields that the scan must keep. */
  static IntStream fields(Reading reading) {
    return Stream.of(
            IntStream.of(inlineByte(reading), crosslineByte(reading), TraceHeader.OFFSET),
            Arrays.stream(OLDER_FIELDS).flatMapToInt(Arrays::stream),
            Coordinates.fields(reading))
        .flatMapToInt(fields -> fields);
  }

  private static int inlineByte(Reading reading) {
    return reading.option(Overrides.INLINE_BYTE).orElse(TraceHeader.INLINE);
  }

  private static int crosslineByte(Reading reading) {
    return reading.option(Overrides.CROSSLINE_BYTE).orElse(TraceHeader.CROSSLINE);
  }

  Geometry detect() {
    LineNumbers numbers = new LineNumbers(scan, inlineByte(reading), crosslineByte(reading));
    if (reading
        .option(Overrides.INLINE_BYTE)
        .or(() -> reading.option(Overrides.CROSSLINE_BYTE))
        .isPresent()) {
      return asGiven(numbers);
    }
    if (scan.traces() == 1 && numbers.inlines().isZero() && numbers.crosslines().isZero()) {
      return cdps.isZero() ? inFileOrder() : byCdp();
    }
    if (numbers.formCube() || (numbers.formLine() && !standForCdps(numbers))) {
      return numbers.geometry(reading, positions);
    }
    boolean numbered = numbers.places() > 1;
    if (areGathers(numbered ? numbers.places() : cdps.distinct()) || (!numbered && isOneShot())) {
      return gathers();
    }
    for (int[] fields : OLDER_FIELDS) {
      LineNumbers older = new LineNumbers(scan, fields[0], fields[1]);
      if (older.formCube()
          || (!numbered && fields[0] == TraceHeader.FIELD_RECORD && isOlderLine(older))) {
        reading.warn(
            "has no usable line numbers at " + numbers + ", so " + older + " are used; " + WAY_OUT);
        return older.geometry(reading, positions);
      }
    }
    doubtAboutLine(numbers)
        .ifPresent(
            doubt ->
                reading.warn(doubt + ", so it is read as a 2D line in file order; " + WAY_OUT));
    return cdps.varies() && cdps.isMonotonic() ? byCdp() : inFileOrder();
  }

  private Geometry asGiven(LineNumbers numbers) {
    if (numbers.formLine() || numbers.fitGrid()) {
      return numbers.geometry(reading, positions);
    }
    if (numbers.places() > 1 && areGathers(numbers.places())) {
      return gathers();
    }
    throw reading.refusal(
        "has numbers at "
            + numbers
            + (numbers.areUnique() ? " that form no grid" : " that repeat from trace to trace")
            + "; check --inline-byte and --crossline-byte.");
  }

  /** Writers of 2D lines often repeat the CDP as a crossline, on inline 0 or 1. */
  private boolean standForCdps(LineNumbers numbers) {
    Column inlines = numbers.inlines();
    if (inlines.varies()) {
      return numbers.crosslines().isZero() && cdps.varies();
    }
    return cdps.varies()
        && (inlines.isZero()
            || (inlines.get(0) == 1
                && Arrays.equals(cdps.toArray(), numbers.crosslines().toArray())));
  }

  /** A field record of 0 or 1 throughout is a 2D line's, and no inline number. */
  private static boolean isOlderLine(LineNumbers older) {
    return older.formLine()
        && (older.inlines().varies() ? older.crosslines() : older.inlines()).get(0) > 1;
  }

  private boolean areGathers(int places) {
    return scan.int32(TraceHeader.OFFSET).varies() && scan.traces() >= GATHER_FOLD * places;
  }

  /** One field record, with another offset on most traces. */
  private boolean isOneShot() {
    Column records = scan.int32(TraceHeader.FIELD_RECORD);
    Column offsets = scan.int32(TraceHeader.OFFSET);
    return !records.varies()
        && !records.isZero()
        && offsets.varies()
        && 2 * offsets.distinct() >= scan.traces();
  }

  private Geometry gathers() {
    reading.warn(
        "is pre-stack, with traces at several offsets, so its traces are read side by side in file order; stack it first for a section or a cube.");
    return inFileOrder();
  }

  private Optional<String> doubtAboutLine(LineNumbers numbers) {
    if ((numbers.inlines().varies() && numbers.crosslines().varies())
        || (numbers.places() > 1 && !cdps.varies())) {
      return Optional.of(
          "has numbers at "
              + numbers
              + (numbers.areUnique()
                  ? " that fill no grid"
                  : " that repeat, as in pre-stack data"));
    }
    if (!cdps.varies()) {
      return Optional.of("has no inline, crossline or CDP numbers that tell its traces apart");
    }
    if (!cdps.isMonotonic()) {
      return Optional.of("has no line numbers, and CDP numbers that turn back");
    }
    return positions.sweepAnArea(scan.traces())
        ? Optional.of("has coordinates that cover an area, but no line numbers")
        : Optional.empty();
  }

  private Geometry byCdp() {
    return new LineGeometry(LineGeometry.Numbering.CDP, 1, cdps.toArray(), positions);
  }

  private Geometry inFileOrder() {
    return new LineGeometry(
        LineGeometry.Numbering.TRACE,
        1,
        IntStream.rangeClosed(1, scan.traces()).toArray(),
        positions);
  }
}
