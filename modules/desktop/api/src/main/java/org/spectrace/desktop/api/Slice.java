package org.spectrace.desktop.api;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.desktop.api.figure.Ruler;

/**
 * The traces in sight: a 2D line, one inline or crossline of a cube, or a map of them all. A map
 * has crosslines across, and the last inline at the top.
 *
 * @param geometry where the volume's traces lie
 * @param direction which way the section runs; {@code INLINE} for a 2D line
 * @param index which inline or crossline, counted from 0
 * @param surface for a map, what it is taken along; its direction is then {@code INLINE}
 */
public record Slice(Geometry geometry, Direction direction, int index, Optional<Surface> surface) {
  /** Which way a section runs through a cube. */
  public enum Direction {
    /** One inline, with crosslines across. */
    INLINE("Inline"),
    /** One crossline, with inlines across. */
    CROSSLINE("Crossline");

    private final String title;

    Direction(String title) {
      this.title = title;
    }

    /** The numbers of a cube's sections in this direction. */
    public Axis numbers(CubeGeometry cube) {
      return this == INLINE ? cube.inlines() : cube.crosslines();
    }

    @Override
    public String toString() {
      return title;
    }
  }

  /** Checks that the section exists. */
  public Slice {
    Objects.checkIndex(index, direction == Direction.INLINE ? geometry.rows() : geometry.columns());
  }

  /** A section. */
  public Slice(Geometry geometry, Direction direction, int index) {
    this(geometry, direction, index, Optional.empty());
  }

  /** A map. That of a 2D line has one row. */
  public static Slice along(Geometry geometry, Surface surface) {
    return new Slice(geometry, Direction.INLINE, 0, Optional.of(surface));
  }

  /** The whole of a line, or the inline nearest to the middle of a cube that has traces. */
  public static Slice middleOf(Geometry geometry) {
    int middle = geometry.rows() / 2;
    return IntStream.rangeClosed(0, middle)
        .flatMap(away -> IntStream.of(middle - away, Math.min(geometry.rows() - 1, middle + away)))
        .filter(
            row ->
                IntStream.range(0, geometry.columns())
                    .anyMatch(column -> geometry.traceAt(row, column) != Geometry.NO_TRACE))
        .limit(1)
        .mapToObj(row -> new Slice(geometry, Direction.INLINE, row))
        .findFirst()
        .orElseThrow();
  }

  /** The number of places across the section, holes included. */
  public int columns() {
    return direction == Direction.INLINE ? geometry.columns() : geometry.rows();
  }

  /** Whether this is a map. */
  public boolean isMap() {
    return surface.isPresent();
  }

  /** The volume's trace at a place on a section or a map, or {@link Geometry#NO_TRACE}. */
  public int trace(int column, int down) {
    return isMap() ? geometry.traceAt(geometry.rows() - 1 - down, column) : trace(column);
  }

  /** The volume's trace in a column, or {@link Geometry#NO_TRACE} for a hole and on a map. */
  public int trace(int column) {
    if (isMap()) {
      return Geometry.NO_TRACE;
    }
    return direction == Direction.INLINE
        ? geometry.traceAt(index, column)
        : geometry.traceAt(column, index);
  }

  /** "Inline 362" in a cube; nothing for a line or a map. */
  public Optional<String> title() {
    return !isMap() && geometry instanceof CubeGeometry cube
        ? Optional.of(direction + " " + direction.numbers(cube).numberAt(index))
        : Optional.empty();
  }

  /** The numbers across the section. */
  public Ruler ruler() {
    if (geometry instanceof CubeGeometry cube) {
      Direction across = direction == Direction.INLINE ? Direction.CROSSLINE : Direction.INLINE;
      return Ruler.of(across.toString(), "", columns(), across.numbers(cube)::numberAt);
    }
    LineGeometry line = (LineGeometry) geometry;
    return Ruler.of(line.numbering().title(), "", columns(), line::number);
  }
}
