package org.spectrace.core.model;

/**
 * Where traces lie. A trace is known by its index in the file, from 0. Traces sit in a grid of rows
 * and columns, which may have holes: a cube has a row for each inline, and a line is a single row.
 */
public sealed interface Geometry permits LineGeometry, CubeGeometry {
  /** The answer of {@link #traceAt} for a hole or a place off the grid. */
  int NO_TRACE = -1;

  /** The number of traces. */
  int traceCount();

  /** The number of rows in the grid. */
  int rows();

  /** The number of columns in the grid. */
  int columns();

  /** The row of a trace. */
  int row(int trace);

  /** The column of a trace. */
  int column(int trace);

  /** The trace in a cell of the grid, or {@link #NO_TRACE}. */
  int traceAt(int row, int column);

  /** The inline number of a trace; 1 on a line that was not cut from a cube. */
  int inline(int trace);

  /** The crossline number of a trace; its CDP or trace number on a line not cut from a cube. */
  int crossline(int trace);

  /** The traces' map coordinates. */
  Positions positions();
}
