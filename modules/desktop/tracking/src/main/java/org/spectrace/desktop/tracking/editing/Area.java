package org.spectrace.desktop.tracking.editing;

import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.TracePath;

/** The traces that an edit may change. */
final class Area {
  private Area() {}

  /** Those inside a polygon, or in a cell that its edge runs through. */
  static IntPredicate inside(Geometry geometry, List<TracePath.Cell> corners) {
    Polygon polygon = new Polygon();
    List<Line2D> edges = new ArrayList<>();
    TracePath.Cell previous = corners.get(corners.size() - 1);
    for (TracePath.Cell corner : corners) {
      polygon.addPoint(corner.column(), corner.row());
      edges.add(
          new Line2D.Double(previous.column(), previous.row(), corner.column(), corner.row()));
      previous = corner;
    }
    Rectangle bounds = new Rectangle(polygon.getBounds());
    bounds.grow(1, 1);
    return trace -> {
      int row = geometry.row(trace);
      int column = geometry.column(trace);
      return bounds.contains(column, row)
          && (polygon.contains(column, row)
              || edges.stream().anyMatch(edge -> edge.ptSegDist(column, row) < 0.5));
    };
  }

  /** Those within so many traces of one. */
  static IntPredicate around(Geometry geometry, int centre, double reach) {
    return trace ->
        Math.hypot(
                geometry.row(trace) - geometry.row(centre),
                geometry.column(trace) - geometry.column(centre))
            <= reach;
  }
}
