package org.spectrace.formats.segy;

import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;

/** Two header fields, tried as the traces' inline and crossline numbers. */
final class LineNumbers {
  /** A grid may have this many cells for each trace; an emptier one comes from junk. */
  private static final int MOST_CELLS_PER_TRACE = 100;

  private final int inlineByte;
  private final int crosslineByte;
  private final Column inlines;
  private final Column crosslines;
  private final int traces;
  private final int places;
  private final WordFormat format;
  private final boolean narrow;
  private final Optional<Padding> padding;

  LineNumbers(Reading reading, HeaderScan scan, int inlineByte, int crosslineByte) {
    this.inlineByte = inlineByte;
    this.crosslineByte = crosslineByte;
    traces = scan.traces();
    boolean overlap = Math.abs(inlineByte - crosslineByte) == Short.BYTES;
    format =
        overlap || reading.isLegacy()
            ? WordFormat.INTEGER
            : WordFormat.ofNumbers(scan.int32(inlineByte), scan.int32(crosslineByte));
    narrow =
        overlap
            || (format == WordFormat.INTEGER
                && endsInZeros(scan.int32(inlineByte))
                && endsInZeros(scan.int32(crosslineByte))
                && !(scan.int32(inlineByte).isZero() && scan.int32(crosslineByte).isZero()));
    Column storedInlines =
        narrow ? scan.firstHalf(inlineByte) : format.wholeNumbers(scan.int32(inlineByte));
    Column storedCrosslines =
        narrow ? scan.firstHalf(crosslineByte) : format.wholeNumbers(scan.int32(crosslineByte));
    padding = Padding.find(storedInlines, storedCrosslines, traces);
    inlines = padding.map(Padding::inlines).orElse(storedInlines);
    crosslines = padding.map(Padding::crosslines).orElse(storedCrosslines);
    places = inlines.distinctWith(crosslines);
  }

  /** A two-byte number before two blank bytes reads as a multiple of 65,536. */
  private boolean endsInZeros(Column numbers) {
    return IntStream.range(0, traces).allMatch(trace -> (short) numbers.get(trace) == 0);
  }

  Column inlines() {
    return inlines;
  }

  Column crosslines() {
    return crosslines;
  }

  /** How many different pairs of numbers there are. */
  int places() {
    return places;
  }

  boolean areUnique() {
    return places == traces;
  }

  /** Whether exactly one trace stands at each place along one inline or crossline. */
  boolean formLine() {
    return areUnique() && !(inlines.varies() && crosslines.varies());
  }

  /** Whether the traces can be put on a grid of a sensible size. */
  boolean fitGrid() {
    return areUnique()
        && cells()
            <= Math.min(
                Integer.MAX_VALUE / 2,
                Math.min(
                    Runtime.getRuntime().maxMemory() / 16, (long) MOST_CELLS_PER_TRACE * traces));
  }

  /** Whether they also cover an area. A path across a grid has about a trace per row and column. */
  boolean formCube() {
    return !formLine()
        && fitGrid()
        && (cells() < 2.0 * traces || traces > 1.5 * (inlines.distinct() + crosslines.distinct()));
  }

  /** The line, or else the cube. What had to be assumed for it is told to the reading. */
  Geometry geometry(Reading reading, Positions stored) {
    if (format != WordFormat.INTEGER) {
      reading.warn(
          "has line numbers as "
              + format
              + " floats at "
              + this
              + ", and they are read so; --legacy-headers reads them as integers.");
    }
    if (narrow) {
      reading.warn(
          "has line numbers of two bytes, not four, at "
              + this
              + ", and they are read so; --inline-byte and --crossline-byte choose others.");
    }
    padding.ifPresent(
        found ->
            reading.warn(
                "has no line numbers on "
                    + found.blank().cardinality()
                    + " of its traces, so they are placed by their order in the file; --inline-byte and --crossline-byte choose other numbers."));
    Positions positions = padding.map(found -> found.place(stored, traces)).orElse(stored);
    if (!formLine()) {
      return new CubeGeometry(inlines.toArray(), crosslines.toArray(), positions);
    }
    return inlines.varies()
        ? new LineGeometry(
            LineGeometry.Numbering.INLINE, crosslines.get(0), inlines.toArray(), positions)
        : new LineGeometry(
            LineGeometry.Numbering.CROSSLINE, inlines.get(0), crosslines.toArray(), positions);
  }

  private double cells() {
    try {
      return (double) Axis.covering(inlines.toArray()).count()
          * Axis.covering(crosslines.toArray()).count();
    } catch (ArithmeticException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public String toString() {
    return "trace bytes " + inlineByte + " and " + crosslineByte;
  }
}
