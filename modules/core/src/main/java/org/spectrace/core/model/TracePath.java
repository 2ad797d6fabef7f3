package org.spectrace.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line through a grid of traces, straight from one corner to the next. */
public final class TracePath {
  /**
   * A cell of the grid, counted from 0. It may be a hole.
   *
   * @param row which inline
   * @param column which crossline
   */
  public record Cell(int row, int column) {}

  private final String name;
  private final List<Cell> corners;
  private final List<Cell> cells = new ArrayList<>();

  /**
   * A path with one cell for each step along the longer side of a leg, so that each cell touches
   * the one before it. Every corner is one of its cells.
   *
   * @throws IllegalArgumentException if there is no corner
   */
  public TracePath(String name, List<Cell> corners) {
    if (corners.isEmpty()) {
      throw new IllegalArgumentException("A path needs a corner");
    }
    this.name = name;
    this.corners = List.copyOf(corners);
    cells.add(corners.get(0));
    for (int leg = 1; leg < corners.size(); leg++) {
      Cell from = corners.get(leg - 1);
      int rows = corners.get(leg).row() - from.row();
      int columns = corners.get(leg).column() - from.column();
      int steps = Math.max(Math.abs(rows), Math.abs(columns));
      for (int step = 1; step <= steps; step++) {
        cells.add(
            new Cell(
                from.row() + (int) Math.round((double) rows * step / steps),
                from.column() + (int) Math.round((double) columns * step / steps)));
      }
    }
  }

  /** A name for people. */
  public String name() {
    return name;
  }

  /** The corners, both ends among them. */
  public List<Cell> corners() {
    return corners;
  }

  /** Every cell, from the first corner to the last. */
  public List<Cell> cells() {
    return Collections.unmodifiableList(cells);
  }

  /** The traces in its cells, in order and without the holes. */
  public int[] traces(Geometry geometry) {
    return cells.stream()
        .mapToInt(cell -> geometry.traceAt(cell.row(), cell.column()))
        .filter(trace -> trace != Geometry.NO_TRACE)
        .toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TracePath path
        && name.equals(path.name)
        && corners.equals(path.corners);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, corners);
  }
}
