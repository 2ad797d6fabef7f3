package org.spectrace.desktop.wells.display;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.WellSite;

/** A well as it falls on one section. */
final class Projection {
  /** The width of a log, as a share of the section's. */
  private static final double LOG_WIDTH = 0.04;

  private static final Point2D GAP = new Point2D.Double(Double.NaN, Double.NaN);

  private final Course course;
  private final Slice slice;
  private final Sampling sampling;

  /** The fractional column of each point of the course; NaN where the hole is too far away. */
  private final double[] columns;

  private double nearest = Double.POSITIVE_INFINITY;

  Projection(Course course, Slice slice, Sampling sampling) {
    this.course = course;
    this.slice = slice;
    this.sampling = sampling;
    List<TracePath.Cell> cells = IntStream.range(0, slice.columns()).mapToObj(slice::cell).toList();
    columns = new double[course.points().size()];
    for (int i = 0; i < columns.length; i++) {
      Course.Point point = course.points().get(i);
      int column = nearestOf(cells, point.place());
      TracePath.Cell cell = cells.get(column);
      double distance = course.site().distance(point.depth(), cell.row(), cell.column());
      columns[i] =
          distance <= course.reach() ? column + fraction(cells, column, point.place()) : Double.NaN;
      nearest = Math.min(nearest, distance);
    }
  }

  private int nearestOf(List<TracePath.Cell> cells, WellSite.Place place) {
    if (slice.path().isEmpty()) {
      double along = slice.direction() == Slice.Direction.INLINE ? place.column() : place.row();
      return (int) Math.max(0, Math.min(cells.size() - 1, Math.round(along)));
    }
    int best = 0;
    for (int column = 1; column < cells.size(); column++) {
      best = squared(cells.get(column), place) < squared(cells.get(best), place) ? column : best;
    }
    return best;
  }

  private static double squared(TracePath.Cell cell, WellSite.Place place) {
    double rows = cell.row() - place.row();
    double across = cell.column() - place.column();
    return rows * rows + across * across;
  }

  /** How far a place lies beyond a column, along the section. */
  private static double fraction(List<TracePath.Cell> cells, int column, WellSite.Place place) {
    int before = Math.max(0, column - 1);
    int after = Math.min(cells.size() - 1, column + 1);
    double rows = cells.get(after).row() - cells.get(before).row();
    double across = cells.get(after).column() - cells.get(before).column();
    TracePath.Cell cell = cells.get(column);
    double length = rows * rows + across * across;
    double along = (place.row() - cell.row()) * rows + (place.column() - cell.column()) * across;
    return length == 0 ? 0 : Math.max(-0.49, Math.min(0.49, (after - before) * along / length));
  }

  /** The path, a log beside it, and the tops. A well without times is a dashed line. */
  List<Mark> marks(String log) {
    if (nearest > course.reach()) {
      return List.of();
    }
    boolean apart =
        nearest > course.site().traceSpacing() && course.site().coordinates().isPresent();
    String name = course.well().name() + (apart ? " (" + Math.round(nearest) + " m away)" : "");
    if (!course.hasLevels()) {
      double column = Arrays.stream(columns).filter(Double::isFinite).findFirst().orElseThrow();
      List<Point2D> line =
          IntStream.range(0, sampling.count())
              .<Point2D>mapToObj(sample -> new Point2D.Double(column, sample))
              .toList();
      return List.of(new Polyline(name, line, WellOverlay.PATH, Polyline.Style.DASHED));
    }
    List<Mark> marks = new ArrayList<>();
    marks.add(
        new Polyline(
            name,
            course.points().stream().map(point -> at(point.depth(), point.level(), 0)).toList(),
            WellOverlay.PATH,
            Polyline.Style.BOLD));
    double usual = slice.columns() == 1 ? 0.4 : LOG_WIDTH * slice.columns();
    // The names of tops stand on the right, so the log goes there only at the section's left edge.
    double room = 0.5 + Arrays.stream(columns).filter(Double::isFinite).min().orElseThrow();
    boolean left = room > usual / 2;
    double width = left ? Math.min(usual, room) : usual;
    course
        .shape(log, sampling)
        .map(
            shape ->
                shape.knots().stream()
                    .map(
                        knot ->
                            at(knot.depth(), knot.level(), width * (knot.share() - (left ? 1 : 0))))
                    .toList())
        .ifPresent(
            curve -> marks.add(new Polyline("", curve, WellOverlay.LOG, Polyline.Style.FINE)));
    for (Top top : course.well().tops()) {
      Point2D at = at(top.depth(), course.level(top.depth()), 0);
      if (Double.isFinite(at.getX() + at.getY())) {
        marks.add(new Marker(top.name(), at.getX(), at.getY(), WellOverlay.TOP));
      }
    }
    return marks;
  }

  private Point2D at(double depth, double level, double aside) {
    double step =
        Math.max(
            0,
            depth
                / Math.max(1e-9, course.points().get(columns.length - 1).depth())
                * (columns.length - 1));
    int above = (int) Math.min(columns.length - 2, step);
    double column = columns[above] + (step - above) * (columns[above + 1] - columns[above]);
    return Double.isNaN(column + aside)
        ? GAP
        : new Point2D.Double(
            column + aside, sampling.indexOf(level - slice.lift((int) Math.round(column))));
  }
}
