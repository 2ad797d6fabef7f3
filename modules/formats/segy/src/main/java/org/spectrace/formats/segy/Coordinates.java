package org.spectrace.formats.segy;

import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.model.Positions;

/** Traces' map positions, from two header fields and the coordinate scalar. */
record Coordinates(Column eastings, Column northings, Column scalars) implements Positions {
  /** Junk jumps about, so it gives a far longer path through the traces than real positions do. */
  private static final int JUNK_PATH_RATIO = 1000;

  /** The fields that {@link #detect} may look at. */
  static IntStream fields(Reading reading) {
    return IntStream.of(
        reading.option(Overrides.X_BYTE).orElse(TraceHeader.X),
        reading.option(Overrides.Y_BYTE).orElse(TraceHeader.Y),
        TraceHeader.SOURCE_X,
        TraceHeader.SOURCE_Y);
  }

  /** The ensemble's position, or the source's where that is blank or junk. */
  static Coordinates detect(Reading reading, HeaderScan scan) {
    Optional<Integer> x = reading.option(Overrides.X_BYTE);
    Optional<Integer> y = reading.option(Overrides.Y_BYTE);
    Coordinates usual = at(scan, x.orElse(TraceHeader.X), y.orElse(TraceHeader.Y));
    Coordinates source = at(scan, TraceHeader.SOURCE_X, TraceHeader.SOURCE_Y);
    if (x.isPresent() || y.isPresent()) {
      return usual;
    }
    if (usual.eastings.isZero() && usual.northings.isZero()) {
      return source;
    }
    double usualPath = usual.pathLength(scan.traces());
    double sourcePath = source.pathLength(scan.traces());
    if (sourcePath > 0 && (usualPath == 0 || usualPath > JUNK_PATH_RATIO * sourcePath)) {
      reading.warn(
          "has no likely coordinates at trace bytes 181 and 185, so 73 and 77 are used; --x-byte and --y-byte choose others.");
      return source;
    }
    return usual;
  }

  private static Coordinates at(HeaderScan scan, int x, int y) {
    return new Coordinates(scan.int32(x), scan.int32(y), scan.int16(TraceHeader.COORDINATE_SCALAR));
  }

  @Override
  public double x(int trace) {
    return Fields.scaled(eastings.get(trace), scalars.get(trace));
  }

  @Override
  public double y(int trace) {
    return Fields.scaled(northings.get(trace), scalars.get(trace));
  }

  /** Whether the traces go to and fro, as a cube's do and even a crooked line's do not. */
  boolean sweepAnArea(int traces) {
    double reach =
        IntStream.range(0, traces).mapToDouble(trace -> distance(0, trace)).max().orElse(0);
    return pathLength(traces) > 4 * reach;
  }

  private double pathLength(int traces) {
    return IntStream.range(1, traces).mapToDouble(trace -> distance(trace - 1, trace)).sum();
  }

  @Override
  public double distance(int from, int to) {
    double east = x(to) - x(from);
    double north = y(to) - y(from);
    return Math.sqrt(east * east + north * north);
  }
}
