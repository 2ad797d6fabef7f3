package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds which header fields hold the traces' positions, as what kind of number and in what unit.
 */
final class CoordinateDetection {
  /** Junk jumps about, so it gives a far longer path through the traces than real positions do. */
  private static final int JUNK_PATH_RATIO = 1000;

  /** Beyond any map projection, so that a larger float must be meant for a scalar. */
  private static final double LARGEST_COORDINATE = 4e7;

  private static final String WAY_OUT = "--x-byte and --y-byte choose others.";

  /** One reading of two fields, and what to tell the user if it is chosen. */
  private record Candidate(Coordinates coordinates, Optional<String> assumption) {}

  private final Reading reading;
  private final Layout layout;
  private final FileHeaders headers;
  private final HeaderScan scan;
  private final int traces;
  private final Column scalars;

  CoordinateDetection(Reading reading, Layout layout, FileHeaders headers, HeaderScan scan) {
    this.reading = reading;
    this.layout = layout;
    this.headers = headers;
    this.scan = scan;
    traces = scan.traces();
    scalars = scan.int16(TraceHeader.COORDINATE_SCALAR);
  }

  /**
   * The fields to scan. The receiver's would cost memory, so they are taken only as a last resort.
   */
  static IntStream fields(Reading reading, Layout layout) {
    int[] usual = {
      reading.option(Overrides.X_BYTE).orElse(TraceHeader.X),
      reading.option(Overrides.Y_BYTE).orElse(TraceHeader.Y),
      TraceHeader.SOURCE_X,
      TraceHeader.SOURCE_Y
    };
    ByteBuffer first = layout.header(reading.file(), 0);
    ByteBuffer middle = layout.header(reading.file(), layout.wholeTraces() / 2);
    boolean still =
        Arrays.stream(usual).allMatch(at -> Fields.int32(first, at) == Fields.int32(middle, at));
    return IntStream.concat(
        Arrays.stream(usual),
        still && !reading.isLegacy()
            ? IntStream.of(TraceHeader.RECEIVER_X, TraceHeader.RECEIVER_Y)
            : IntStream.empty());
  }

  Coordinates detect() {
    Optional<Integer> x = reading.option(Overrides.X_BYTE);
    Optional<Integer> y = reading.option(Overrides.Y_BYTE);
    Candidate usual = at(x.orElse(TraceHeader.X), y.orElse(TraceHeader.Y));
    Candidate chosen = x.isPresent() || y.isPresent() ? usual : likeliest(usual);
    chosen.assumption().ifPresent(reading::warn);
    return chosen
        .coordinates()
        .in(
            reading
                .option(Overrides.COORDINATE_UNIT)
                .orElseGet(() -> unitOf(chosen.coordinates())));
  }

  /** The ensemble's position, or else the source's, or else the receiver's. */
  private Candidate likeliest(Candidate usual) {
    Candidate source = at(TraceHeader.SOURCE_X, TraceHeader.SOURCE_Y);
    boolean blank = isBlank(usual);
    Candidate chosen = blank ? source : usual;
    if (!blank
        && moves(source)
        && (!moves(usual)
            || usual.coordinates().pathLength(traces)
                > JUNK_PATH_RATIO * source.coordinates().pathLength(traces))) {
      reading.warn(
          "has no likely coordinates at trace bytes 181 and 185, so 73 and 77 are used; "
              + WAY_OUT);
      return source;
    }
    if (reading.isLegacy() || traces == 1 || moves(chosen)) {
      return chosen;
    }
    if (scan.has(TraceHeader.RECEIVER_X) && scan.has(TraceHeader.RECEIVER_Y)) {
      Candidate receiver = at(TraceHeader.RECEIVER_X, TraceHeader.RECEIVER_Y);
      if (moves(receiver)) {
        reading.warn(
            "has no likely coordinates at trace bytes 181 or 73, so 81 and 85 are used; "
                + WAY_OUT);
        return receiver;
      }
    }
    return isBlank(chosen)
        ? chosen
        : new Candidate(
            Coordinates.NONE,
            Optional.of(
                "has the same X and Y on every trace, so it is read without coordinates; --x-byte and --y-byte say where they are."));
  }

  private boolean moves(Candidate candidate) {
    Coordinates at = candidate.coordinates();
    return at.field() != 0
        && IntStream.range(1, traces)
            .anyMatch(trace -> at.x(trace) != at.x(0) || at.y(trace) != at.y(0));
  }

  private boolean isBlank(Candidate candidate) {
    return candidate.coordinates().located(traces).findAny().isEmpty();
  }

  private Candidate at(int xByte, int yByte) {
    Column xs = scan.int32(xByte);
    Column ys = scan.int32(yByte);
    Optional<IntToDoubleFunction> exactX = Extension.coordinate(scan, xByte);
    Optional<IntToDoubleFunction> exactY = Extension.coordinate(scan, yByte);
    if (xs.isZero() && ys.isZero() && exactX.isEmpty() && exactY.isEmpty()) {
      return new Candidate(Coordinates.NONE, Optional.empty());
    }
    Optional<WordFormat> given = reading.option(Overrides.COORDINATE_FORMAT);
    WordFormat seen =
        given.orElseGet(() -> reading.isLegacy() ? WordFormat.INTEGER : formatOf(xs, ys));
    // Under such a scalar, the integers that look like floats are real places too.
    boolean doubtful =
        given.isEmpty() && seen != WordFormat.INTEGER && !scalars.all(scalar -> scalar > -1000);
    WordFormat format = doubtful ? WordFormat.INTEGER : seen;
    String fields = " at trace bytes " + xByte + " and " + yByte;
    Optional<String> assumption = Optional.empty();
    if (doubtful) {
      assumption =
          Optional.of(
              "has X and Y"
                  + fields
                  + " that may be floats; they are read as integers unless you give --coordinate-format.");
    } else if (given.isEmpty() && format != WordFormat.INTEGER) {
      assumption =
          Optional.of(
              "has X and Y as "
                  + format
                  + " floats"
                  + fields
                  + ", and they are read so; --coordinate-format and --coordinate-scalar override that.");
    }
    Optional<Integer> fixed =
        reading
            .option(Overrides.COORDINATE_SCALAR)
            .or(() -> needsNoScalar(format, xs, ys) ? Optional.of(1) : Optional.empty());
    if (fixed.isEmpty()
        && !reading.isLegacy()
        && !(xs.isZero() && ys.isZero())
        && !scalars.all(StartTime::isScalar)) {
      assumption =
          assumption.or(
              () ->
                  Optional.of(
                      "has a coordinate scalar at trace byte 71 that is no power of ten; it is applied unless you give --coordinate-scalar."));
    }
    boolean plain =
        format == WordFormat.INTEGER && fixed.isEmpty() && exactX.isEmpty() && exactY.isEmpty();
    return new Candidate(
        new Coordinates(
            overridden(values(xs, format, scalars, fixed), exactX),
            overridden(values(ys, format, scalars, fixed), exactY),
            CoordinateUnit.M,
            xByte,
            plain ? Optional.of(scalars) : Optional.empty()),
        assumption);
  }

  /** IBM floats of usual size are IEEE floats too, but of a few thousand only. */
  private WordFormat formatOf(Column xs, Column ys) {
    boolean ieee =
        WordFormat.IEEE.holds(value -> Math.abs(value) >= 1 && Math.abs(value) < 1e10, xs, ys);
    boolean ibm =
        WordFormat.IBM.holds(
            value -> Math.abs(value) >= 1 && Math.abs(value) < LARGEST_COORDINATE, xs, ys);
    boolean projected = WordFormat.IBM.holds(value -> Math.abs(value) >= 1e5, xs, ys);
    if (ibm && (projected || layout.format() == SampleFormat.IBM)) {
      return WordFormat.IBM;
    }
    return ieee ? WordFormat.IEEE : WordFormat.INTEGER;
  }

  private static boolean needsNoScalar(WordFormat format, Column xs, Column ys) {
    return format != WordFormat.INTEGER
        && format.holds(value -> Math.abs(value) < LARGEST_COORDINATE, xs, ys);
  }

  private static IntToDoubleFunction values(
      Column words, WordFormat format, Column scalars, Optional<Integer> fixed) {
    return trace -> {
      double value = format.decode(words.get(trace));
      return Double.isFinite(value)
          ? Fields.scaled(value, fixed.isPresent() ? fixed.get() : scalars.get(trace))
          : 0;
    };
  }

  private static IntToDoubleFunction overridden(
      IntToDoubleFunction standard, Optional<IntToDoubleFunction> exact) {
    if (exact.isEmpty()) {
      return standard;
    }
    return trace -> {
      double value = exact.get().applyAsDouble(trace);
      return value == 0 ? standard.applyAsDouble(trace) : value;
    };
  }

  private CoordinateUnit unitOf(Coordinates stored) {
    if (reading.isLegacy()) {
      return CoordinateUnit.M;
    }
    CoordinateUnit length =
        headers.binary().unit().equals(Optional.of(LengthUnit.FT))
            ? CoordinateUnit.FT
            : CoordinateUnit.M;
    Column codes = scan.int16(TraceHeader.COORDINATE_UNITS);
    Optional<CoordinateUnit> angle =
        stored
            .located(traces)
            .limit(1)
            .map(codes::get)
            .boxed()
            .findFirst()
            .flatMap(CoordinateUnit::angleWithCode);
    if (angle.isEmpty()) {
      return length;
    }
    Coordinates degrees = stored.in(angle.get());
    if (degrees
        .located(traces)
        .allMatch(trace -> Math.abs(degrees.x(trace)) <= 360 && Math.abs(degrees.y(trace)) <= 90)) {
      return angle.get();
    }
    reading.warn(
        "says at trace byte 89 that X and Y are angles, but they are too large and are read as lengths; --coordinate-unit and --coordinate-scalar override that.");
    return length;
  }
}
