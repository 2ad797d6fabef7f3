package org.spectrace.desktop.wells.display;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.model.SideTrack;
import org.spectrace.desktop.wells.CurrentWell;
import org.spectrace.desktop.wells.Wells;

/** Draws wells on sections, on maps, on the base map and beside the time-frequency panel. */
@ServiceProvider(service = Overlay.class, position = 200)
public final class WellOverlay implements Overlay {
  public static final Color PATH = new Color(0xFFD600);
  static final Color LOG = new Color(0x00A040);
  static final Color TOP = new Color(0xFF9100);

  /** For a well that does not meet a map's surface. */
  private static final Color APART = new Color(0xB0B0B0);

  /** A click this near a well is on it: so many traces, or this share of a long line. */
  private static final double CLICK_TRACES = 4;

  private static final double CLICK_SHARE = 0.006;

  private static Stream<Course> courses(DataSet data) {
    return Wells.of(data).entries().stream()
        .filter(Wells.Entry::drawn)
        .flatMap(entry -> Course.of(data, entry.well()).stream());
  }

  private static String shownLog(DataSet data, Course course) {
    return Wells.of(data).find(course.well().name()).orElseThrow().shownLog();
  }

  @Override
  public List<Mark> marks(DataSet data, Slice slice) {
    if (slice.isMap() && !data.shape().cube()) {
      return List.of();
    }
    return courses(data)
        .map(
            course ->
                slice
                    .surface()
                    .map(surface -> onMap(course, surface, slice.geometry()))
                    .orElseGet(
                        () ->
                            new Projection(course, slice, data.volume().sampling())
                                .marks(shownLog(data, course))))
        .flatMap(List::stream)
        .toList();
  }

  /** The path from above, and a dot where it meets the surface, or else a grey one at its head. */
  private static List<Mark> onMap(Course course, Surface surface, Geometry geometry) {
    Function<Course.Point, Point2D> placed =
        point ->
            new Point2D.Double(point.place().column(), geometry.rows() - 1 - point.place().row());
    Optional<Course.Point> crossing = course.crossing(surface::timeAt);
    Point2D dot = placed.apply(crossing.orElse(course.points().get(0)));
    return List.of(
        new Polyline("", course.points().stream().map(placed).toList(), PATH, Polyline.Style.FINE),
        new Marker(
            course.well().name(), dot.getX(), dot.getY(), crossing.isPresent() ? PATH : APART));
  }

  /** The wells of a cube reach the base map through {@link #marks}. */
  @Override
  public List<Mark> atCoordinates(DataSet data) {
    List<Mark> marks = new ArrayList<>();
    Positions.Measure measure = data.volume().geometry().positions().measure();
    for (Course course : data.shape().cube() ? List.<Course>of() : courses(data).toList()) {
      course
          .site()
          .coordinates()
          .ifPresent(
              head -> {
                List<Point2D> path =
                    course.well().trajectory().points().stream()
                        .<Point2D>map(
                            at ->
                                new Point2D.Double(
                                    head.x() + at.east() / measure.metresPerX(head.y()),
                                    head.y() + at.north() / measure.metresPerY()))
                        .toList();
                marks.add(new Polyline("", path, PATH, Polyline.Style.FINE));
                marks.add(new Marker(course.well().name(), head.x(), head.y(), PATH));
              });
    }
    return marks;
  }

  @Override
  public Optional<SideTrack> beside(DataSet data, int trace) {
    double near = Math.max(CLICK_TRACES, CLICK_SHARE * data.volume().geometry().columns());
    String current = CurrentWell.of(data).map(Wells.Entry::name).orElse("");
    return courses(data)
        .filter(course -> course.hasLevels() && course.tracesFrom(trace) <= near)
        .min(
            Comparator.<Course>comparingDouble(course -> course.tracesFrom(trace))
                .thenComparing(course -> !course.well().name().equals(current)))
        .map(course -> new LogTracks(course, shownLog(data, course), data.volume().sampling()));
  }
}
