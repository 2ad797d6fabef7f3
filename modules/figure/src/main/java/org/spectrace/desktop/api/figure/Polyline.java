package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Any line over a section or a map, such as a well's path, an outline or a contour.
 *
 * @param name written beside its first point in sight, unless empty
 * @param points fractional columns as X and samples as Y; a point with NaN breaks the line
 * @param colour its colour
 * @param style how it is drawn
 */
public record Polyline(String name, List<Point2D> points, Color colour, Style style)
    implements Mark {
  /** The ways to draw a line. */
  public enum Style {
    /** As strong as a horizon. */
    BOLD,
    /** Thin, as for a log or a contour. */
    FINE,
    /** Bold and broken, as for a line that is being drawn. */
    DASHED,
    /** Closed and tinted inside. A ring within another is a hole. */
    FILLED
  }

  /** Copies the list. */
  public Polyline {
    points = List.copyOf(points);
  }

  /** The line as a shape, with each point put through a function. */
  public Path2D shape(UnaryOperator<Point2D> placed) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    boolean joined = false;
    for (Point2D point : points) {
      boolean known = Double.isFinite(point.getX() + point.getY());
      if (known) {
        Point2D at = placed.apply(point);
        Annotations.extend(path, joined, at.getX(), at.getY());
      } else if (joined && style == Style.FILLED) {
        path.closePath();
      }
      joined = known;
    }
    if (joined && style == Style.FILLED) {
      path.closePath();
    }
    return path;
  }
}
