package org.spectrace.desktop.workbench.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.GridFit;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;
import org.spectrace.desktop.api.view.LinkedViewports.Cell;

/** A survey from above: in X and Y where its coordinates can be used, and otherwise as its grid. */
final class SurveyPlan {
  private final Geometry geometry;
  private final boolean located;
  private final AffineTransform grid;
  private final Path2D covered = new Path2D.Double();
  private final Path2D outline = new Path2D.Double();

  /** This visits every trace. */
  SurveyPlan(Geometry geometry) {
    this.geometry = geometry;
    if (geometry instanceof CubeGeometry) {
      Optional<AffineTransform> fitted =
          GridFit.of(geometry).map(fit -> new AffineTransform(fit.matrix()));
      located = fitted.isPresent();
      grid = fitted.orElseGet(AffineTransform::new);
      traceCube();
    } else {
      Positions at = geometry.positions();
      located =
          IntStream.range(1, geometry.traceCount())
              .anyMatch(trace -> at.x(trace) != at.x(0) || at.y(trace) != at.y(0));
      grid = new AffineTransform();
      outline.append(path(0, 0, 0, geometry.columns() - 1.0), false);
    }
  }

  Geometry geometry() {
    return geometry;
  }

  /** Whether places are coordinates, and not columns and rows. */
  boolean located() {
    return located;
  }

  /** The cells that have a trace; nothing of a 2D line. */
  Path2D covered() {
    return covered;
  }

  /** The edges of the survey and of its holes, or the course of a 2D line. */
  Path2D outline() {
    return outline;
  }

  Rectangle2D bounds() {
    return outline.getBounds2D();
  }

  /** The place of a fractional row and column. */
  Point2D place(double row, double column) {
    if (located && geometry instanceof LineGeometry) {
      int trace = (int) Math.max(0, Math.min(geometry.columns() - 1, Math.round(column)));
      return new Point2D.Double(geometry.positions().x(trace), geometry.positions().y(trace));
    }
    return grid.transform(new Point2D.Double(column, row), null);
  }

  /** The way from one place in the grid to another, which on a 2D line may be crooked. */
  Path2D path(double fromRow, double fromColumn, double toRow, double toColumn) {
    int parts =
        geometry instanceof LineGeometry ? (int) Math.max(1, Math.ceil(toColumn - fromColumn)) : 1;
    Path2D path = new Path2D.Double();
    Point2D start = place(fromRow, fromColumn);
    path.moveTo(start.getX(), start.getY());
    for (int part = 1; part <= parts; part++) {
      Point2D next = place(toRow, fromColumn + (toColumn - fromColumn) * part / parts);
      path.lineTo(next.getX(), next.getY());
    }
    return path;
  }

  /** The cell of the grid nearest to a place. */
  Cell cellAt(Point2D place) {
    if (geometry instanceof LineGeometry) {
      return new Cell(
          0,
          IntStream.range(0, geometry.columns())
              .boxed()
              .min(Comparator.comparingDouble(column -> place(0, column).distanceSq(place)))
              .orElseThrow());
    }
    try {
      Point2D cell = grid.inverseTransform(place, null);
      return new Cell(
          within(cell.getY(), geometry.rows()), within(cell.getX(), geometry.columns()));
    } catch (NoninvertibleTransformException e) {
      throw new IllegalStateException("A grid without area was fitted", e);
    }
  }

  private static int within(double position, int count) {
    return (int) Math.max(0, Math.min(count - 1, Math.round(position)));
  }

  private void traceCube() {
    for (int row = 0; row <= geometry.rows(); row++) {
      int at = row;
      double edge = row - 0.5;
      runs(
          geometry.columns(),
          column -> has(at, column),
          (from, to) -> covered.append(new Rectangle2D.Double(from, edge, to - from, 1), false));
      runs(
          geometry.columns(),
          column -> has(at, column) != has(at - 1, column),
          (from, to) -> outline.append(path(edge, from, edge, to), false));
    }
    for (int column = 0; column <= geometry.columns(); column++) {
      int at = column;
      runs(
          geometry.rows(),
          row -> has(row, at) != has(row, at - 1),
          (from, to) -> outline.append(path(from, at - 0.5, to, at - 0.5), false));
    }
    covered.transform(grid);
  }

  private boolean has(int row, int column) {
    return geometry.traceAt(row, column) != Geometry.NO_TRACE;
  }

  /** Gives the outer edges of each run of cells that pass a test. */
  private static void runs(int count, IntPredicate test, BiConsumer<Double, Double> run) {
    int start = 0;
    for (int cell = 0; cell <= count; cell++) {
      if (cell == count || !test.test(cell)) {
        if (cell > start) {
          run.accept(start - 0.5, cell - 0.5);
        }
        start = cell + 1;
      }
    }
  }
}
