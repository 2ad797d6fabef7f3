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
 * The traces of one section: a 2D line, or one inline or crossline of a cube.
 *
 * @param geometry where the volume's traces lie
 * @param direction which way the section runs; {@code INLINE} for a 2D line
 * @param index which inline or crossline, counted from 0
 */
public record Slice(Geometry geometry, Direction direction, int index) {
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

  /** The volume's trace in a column, or {@link Geometry#NO_TRACE} for a hole. */
  public int trace(int column) {
    return direction == Direction.INLINE
        ? geometry.traceAt(index, column)
        : geometry.traceAt(column, index);
  }

  /** "Inline 362" in a cube; nothing for a line. */
  public Optional<String> title() {
    return geometry instanceof CubeGeometry cube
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
