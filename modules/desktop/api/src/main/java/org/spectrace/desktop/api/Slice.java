package org.spectrace.desktop.api;

import java.util.Objects;
import java.util.Optional;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.SectionBuilder;

/**
 * The traces in sight: a 2D line, one inline or crossline of a cube, any path through it, or a map
 * of them all. A map has crosslines across, and the last inline at the top.
 *
 * @param geometry where the volume's traces lie
 * @param direction which way the section runs; {@code INLINE} for a 2D line and for a path
 * @param index which inline or crossline, counted from 0
 * @param surface for a map, what it is taken along; its direction is then {@code INLINE}
 * @param path for an arbitrary line, its course; the direction and the index then mean nothing
 * @param flattening for a flattened section, how its traces are moved
 */
public record Slice(
    Geometry geometry,
    Direction direction,
    int index,
    Optional<Surface> surface,
    Optional<TracePath> path,
    Optional<Flattening> flattening) {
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

  /** An inline, a crossline or a map. */
  public Slice(Geometry geometry, Direction direction, int index, Optional<Surface> surface) {
    this(geometry, direction, index, surface, Optional.empty(), Optional.empty());
  }

  /** A section along any path. */
  public static Slice along(Geometry geometry, TracePath path) {
    return new Slice(
        geometry, Direction.INLINE, 0, Optional.empty(), Optional.of(path), Optional.empty());
  }

  /** This section, flattened. */
  public Slice flattened(Flattening how) {
    return new Slice(geometry, direction, index, surface, path, Optional.of(how));
  }

  /** What builds the sections of this slice, and the curves over them. A map has no use for it. */
  public SectionBuilder builder() {
    SectionBuilder plain =
        path.map(course -> SectionBuilder.along(geometry, course))
            .orElseGet(
                () ->
                    direction == Direction.INLINE
                        ? SectionBuilder.inline(geometry, index)
                        : SectionBuilder.crossline(geometry, index));
    return flattening.map(plain::flattened).orElse(plain);
  }

  /** The cell of the grid in a column of a section. */
  public TracePath.Cell cell(int column) {
    return builder().cell(column);
  }

  /**
   * How much later a column's samples lie in the volume than they are drawn, in ms or m. It is 0
   * unless the section is flattened, and NaN where a flattened section has no pick.
   */
  public double lift(int column) {
    return builder().lift(column);
  }

  /**
   * The time or depth in the volume of a place on a section or a map. It is NaN where there is no
   * trace or no pick, and where a flattened trace has ended.
   */
  public double timeAt(Sampling sampling, int column, int down) {
    int trace = trace(column, down);
    if (trace == Geometry.NO_TRACE) {
      return Double.NaN;
    }
    if (surface.isPresent()) {
      return surface.get().timeAt(trace);
    }
    double time = sampling.timeAt(down) + lift(column);
    double sample = Math.rint(sampling.indexOf(time));
    return sample >= 0 && sample < sampling.count() ? time : Double.NaN;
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
    return new Slice(geometry, Direction.INLINE, SectionBuilder.middleRow(geometry));
  }

  /** The number of places across the section, holes included. */
  public int columns() {
    return builder().columns();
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
    return isMap() ? Geometry.NO_TRACE : builder().trace(column);
  }

  /** "Inline 362" or a path's name, and any flattening; nothing for a plain line or a map. */
  public Optional<String> title() {
    return isMap() ? Optional.empty() : builder().title();
  }

  /** The numbers across the section. */
  public Ruler ruler() {
    return builder().ruler();
  }
}
