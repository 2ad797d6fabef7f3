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

  /** Other programs' places for them. A 2D line may number its shots and channels there too. */
  private static final int[][] RARER_FIELDS = {
    {TraceHeader.FIELD_RECORD, TraceHeader.CHANNEL},
    {TraceHeader.SOURCE_POINT, TraceHeader.CDP},
    {TraceHeader.SOURCE_POINT, TraceHeader.TRACE_IN_ENSEMBLE},
    {TraceHeader.FIELD_RECORD, TraceHeader.SOURCE_POINT}
  };

  /** No line winds more than this, however crooked. */
  private static final double WINDING_OF_AREA = 4;

  /** No cube winds less, however small. */
  private static final double WINDING_OF_LINE = 1.5;

  /** Traces at each place, on average, from which differing offsets mean gathers. */
  private static final double GATHER_FOLD = 1.5;

  private static final String WAY_OUT =
      "--inline-byte and --crossline-byte say where the line numbers are.";

  private final Reading reading;
  private final HeaderScan scan;
  private final Coordinates positions;
  private final WordFormat cdpFormat;
  private final Column cdps;

  GeometryDetection(Reading reading, HeaderScan scan, Coordinates positions) {
    this.reading = reading;
    this.scan = scan;
    this.positions = positions;
    Column words = Extension.cdps(scan).orElse(scan.int32(TraceHeader.CDP));
    cdpFormat = reading.isLegacy() ? WordFormat.INTEGER : WordFormat.ofNumbers(words);
    cdps = cdpFormat.wholeNumbers(words);
  }

  /** The four-byte fields that the scan must keep. */
  static IntStream fields(Reading reading) {
    return Stream.of(
            IntStream.of(inlineByte(reading), crosslineByte(reading), TraceHeader.OFFSET),
            Arrays.stream(OLDER_FIELDS).flatMapToInt(Arrays::stream),
            Arrays.stream(RARER_FIELDS).flatMapToInt(Arrays::stream))
        .flatMapToInt(fields -> fields);
  }

  private static int inlineByte(Reading reading) {
    return reading.option(Overrides.INLINE_BYTE).orElse(TraceHeader.INLINE);
  }

  private static int crosslineByte(Reading reading) {
    return reading.option(Overrides.CROSSLINE_BYTE).orElse(TraceHeader.CROSSLINE);
  }

  Geometry detect(boolean followsPath) {
    LineNumbers numbers =
        new LineNumbers(reading, scan, inlineByte(reading), crosslineByte(reading));
    if (reading
        .option(Overrides.INLINE_BYTE)
        .or(() -> reading.option(Overrides.CROSSLINE_BYTE))
        .isPresent()) {
      return asGiven(numbers);
    }
    if (followsPath) {
      return inFileOrder();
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
      LineNumbers older = new LineNumbers(reading, scan, fields[0], fields[1]);
      if (older.formCube()
          || (!numbered && fields[0] == TraceHeader.FIELD_RECORD && isOlderLine(older))) {
        return inPlaceOf(numbers, older);
      }
    }
    if (!reading.isLegacy() && !numbered && !scan.int32(TraceHeader.OFFSET).varies()) {
      for (int[] fields : RARER_FIELDS) {
        LineNumbers rarer = new LineNumbers(reading, scan, fields[0], fields[1]);
        if (rarer.formCube() && !positionsFollowALine()) {
          return inPlaceOf(numbers, rarer);
        }
      }
    }
    doubtAboutLine(numbers)
        .ifPresent(
            doubt ->
                reading.warn(doubt + ", so it is read as a 2D line in file order; " + WAY_OUT));
    return cdps.varies() && cdps.isMonotonic() ? byCdp() : inFileOrder();
  }

  private Geometry inPlaceOf(LineNumbers usual, LineNumbers other) {
    reading.warn(
        "has no usable line numbers at " + usual + ", so " + other + " are used; " + WAY_OUT);
    return other.geometry(reading, positions);
  }

  private boolean positionsFollowALine() {
    double winding = positions.winding(scan.traces());
    return winding > 0 && winding < WINDING_OF_LINE;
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
    return positions.winding(scan.traces()) > WINDING_OF_AREA
        ? Optional.of("has coordinates that cover an area, but no line numbers")
        : Optional.empty();
  }

  private Geometry byCdp() {
    if (cdpFormat != WordFormat.INTEGER) {
      reading.warn(
          "has CDP numbers as "
              + cdpFormat
              + " floats, and they are read so; --legacy-headers reads them as integers.");
    }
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
