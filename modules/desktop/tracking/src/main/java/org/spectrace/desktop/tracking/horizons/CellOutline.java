package org.spectrace.desktop.tracking.horizons;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.figure.Polyline;

/** The line around some traces on a cube's map. */
public final class CellOutline {
  /** A larger map is outlined in blocks of traces, so that a speckled area is drawn quickly. */
  private static final int MOST_BLOCKS = 250;

  private static final int MOST_BOLD_POINTS = 3000;
  private static final Point2D BREAK = new Point2D.Double(Double.NaN, Double.NaN);

  private final int rows;
  private final int columns;
  private final int block;
  private final boolean[][] inside;
  private final List<Point2D> points = new ArrayList<>();

  private CellOutline(Geometry geometry) {
    rows = geometry.rows();
    columns = geometry.columns();
    block = 1 + (int) (Math.sqrt((double) rows * columns) / MOST_BLOCKS);
    inside = new boolean[rows / block + 3][columns / block + 3];
  }

  public static Polyline around(Geometry geometry, IntStream traces, Color colour) {
    CellOutline outline = new CellOutline(geometry);
    traces.forEach(
        trace ->
            outline
                    .inside[geometry.row(trace) / outline.block + 1][
                    geometry.column(trace) / outline.block + 1] =
                true);
    outline.addEdges(true);
    outline.addEdges(false);
    return new Polyline(
        "",
        outline.points,
        colour,
        outline.points.size() > MOST_BOLD_POINTS ? Polyline.Style.FINE : Polyline.Style.BOLD);
  }

  /** The edges between rows or between columns, each straight stretch as one segment. */
  private void addEdges(boolean betweenRows) {
    int lines = betweenRows ? inside.length : inside[0].length;
    int places = betweenRows ? inside[0].length : inside.length;
    for (int line = 1; line < lines; line++) {
      boolean drawing = false;
      for (int place = 1; place < places; place++) {
        boolean edge =
            betweenRows
                ? inside[line][place] != inside[line - 1][place]
                : inside[place][line] != inside[place][line - 1];
        if (edge != drawing) {
          points.add(betweenRows ? corner(line, place) : corner(place, line));
          if (drawing) {
            points.add(BREAK);
          }
          drawing = edge;
        }
      }
    }
  }

  /** A block's first corner. The map has its last row at the top. */
  private Point2D corner(int row, int column) {
    return new Point2D.Double(
        Math.min(columns, (column - 1) * block) - 0.5,
        rows - Math.min(rows, (row - 1) * block) - 0.5);
  }
}
