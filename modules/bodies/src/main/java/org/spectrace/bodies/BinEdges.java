package org.spectrace.bodies;

import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.spectrace.core.model.CubeGeometry;

/** Joins the bins of some traces into polygons. X is the column and Y the row. */
final class BinEdges {
  private final CubeGeometry cube;
  private final IntPredicate inside;
  private final Polygonizer faces = new Polygonizer();

  private BinEdges(CubeGeometry cube, IntPredicate inside) {
    this.cube = cube;
    this.inside = inside;
  }

  static Geometry around(CubeGeometry cube, IntPredicate inside) {
    BinEdges edges = new BinEdges(cube, inside);
    edges.faces.setCheckRingsValid(false);
    edges.addEdges(true);
    edges.addEdges(false);
    return Outline.SHAPES.createMultiPolygon(
        Outline.polygonsOf(edges.faces.getGeometry()).stream()
            .filter(edges::isBody)
            .toArray(Polygon[]::new));
  }

  /** An edge ends where the body changes sides, so edges meet only at their ends. */
  private void addEdges(boolean alongRows) {
    int lines = alongRows ? cube.rows() : cube.columns();
    int length = alongRows ? cube.columns() : cube.rows();
    for (int line = 0; line <= lines; line++) {
      int start = 0;
      int side = 0;
      for (int at = 0; at <= length; at++) {
        int now =
            alongRows
                ? Boolean.compare(has(line, at), has(line - 1, at))
                : Boolean.compare(has(at, line), has(at, line - 1));
        if (now != side) {
          if (side != 0) {
            faces.add(
                Outline.SHAPES.createLineString(
                    new Coordinate[] {
                      corner(alongRows, line, start), corner(alongRows, line, at)
                    }));
          }
          start = at;
          side = now;
        }
      }
    }
  }

  private static Coordinate corner(boolean alongRows, int line, int at) {
    return alongRows ? new Coordinate(at - 0.5, line - 0.5) : new Coordinate(line - 0.5, at - 0.5);
  }

  private boolean isBody(Polygon face) {
    Point within = face.getInteriorPoint();
    return has((int) Math.round(within.getY()), (int) Math.round(within.getX()));
  }

  private boolean has(int row, int column) {
    int trace = cube.traceAt(row, column);
    return trace != CubeGeometry.NO_TRACE && inside.test(trace);
  }
}
