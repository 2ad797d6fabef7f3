package org.spectrace.formats.segy;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Positions;

/**
 * Traces' map positions, from a pair of header fields.
 *
 * @param east the stored X with its scalar applied
 * @param field the byte where X starts; 0 if the file has no coordinates
 * @param scalars present if the fields are integers under the file's own scalars
 */
record Coordinates(
    IntToDoubleFunction east,
    IntToDoubleFunction north,
    CoordinateUnit unit,
    int field,
    Optional<Column> scalars)
    implements Positions {
  static final Coordinates NONE =
      new Coordinates(trace -> 0, trace -> 0, CoordinateUnit.M, 0, Optional.empty());

  Coordinates in(CoordinateUnit other) {
    return new Coordinates(east, north, other, field, scalars);
  }

  @Override
  public double x(int trace) {
    return unit.decode(east.applyAsDouble(trace));
  }

  @Override
  public double y(int trace) {
    return unit.decode(north.applyAsDouble(trace));
  }

  @Override
  public Measure measure() {
    return unit.measure();
  }

  /** The traces that are not at 0, 0. */
  IntStream located(int traces) {
    return IntStream.range(0, field == 0 ? 0 : traces)
        .filter(trace -> x(trace) != 0 || y(trace) != 0);
  }

  /** The length of the path through the traces, over how far it gets; 0 if it does not move. */
  double winding(int traces) {
    double reach =
        IntStream.range(0, traces).mapToDouble(trace -> distance(0, trace)).max().orElse(0);
    return reach == 0 ? 0 : pathLength(traces) / reach;
  }

  double pathLength(int traces) {
    return IntStream.range(1, traces).mapToDouble(trace -> distance(trace - 1, trace)).sum();
  }
}
