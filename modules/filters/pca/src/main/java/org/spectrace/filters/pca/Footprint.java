package org.spectrace.filters.pca;

import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Span;

/**
 * The cells of the grid around a trace that its window covers. The survey's edges cut it short.
 *
 * @param width traces along each direction; of an even number, one more lies before than after
 */
record Footprint(Geometry geometry, int width) {
  int before() {
    return width / 2;
  }

  int after() {
    return (width - 1) / 2;
  }

  /** The farthest that a trace of the window can lie from its centre. */
  int radius() {
    return Math.min(before(), Math.max(geometry.rows(), geometry.columns()) - 1);
  }

  /** The most rows that a window covers. */
  int rows() {
    return Math.min(width, geometry.rows());
  }

  /** The most columns that a window covers. */
  int columns() {
    return Math.min(width, geometry.columns());
  }

  /** The traces in a window that no edge cuts. */
  int nominalTraces() {
    return geometry.rows() == 1 ? width : width * width;
  }

  /** The rows of the window around a trace. */
  Span rowsAround(int trace) {
    return around(geometry.row(trace), geometry.rows());
  }

  /** The columns of the window around a trace. */
  Span columnsAround(int trace) {
    return around(geometry.column(trace), geometry.columns());
  }

  private Span around(int centre, int count) {
    return new Span(centre, centre + 1).widened(before(), after(), count);
  }
}
