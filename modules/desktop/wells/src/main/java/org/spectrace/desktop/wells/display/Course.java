package org.spectrace.desktop.wells.display;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.wells.Wells;
import org.spectrace.wells.model.TimeDepth;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.model.WellSite;

/** A well laid on a volume: its hole as points on the grid of traces and on the vertical axis. */
public final class Course {
  private static final int POINTS = 200;

  /** A section of a cube shows a well that lies within so many traces of it. */
  private static final int NEAR_TRACES = 5;

  /** Wells are seldom drilled on a 2D line, so its reach is wider, in m. */
  private static final double NEAR_A_LINE = 500;

  private static final Map<DataSet, Map<String, Laid>> LAID = new WeakHashMap<>();

  private record Laid(Well well, Optional<Course> course) {}

  /**
   * A point of the hole.
   *
   * @param depth measured depth
   * @param level its time, or its depth on data in depth; NaN if the well has no times
   * @param place where it lies on the grid
   */
  record Point(double depth, double level, WellSite.Place place) {}

  private final Well well;
  private final Geometry geometry;
  private final WellSite site;
  private final DoubleUnaryOperator level;
  private final List<Point> points;
  private final Map<String, LogShape> shapes = new HashMap<>();

  /**
   * It takes a pass over the sonic log.
   *
   * @throws InputException if the well has no place on the volume
   */
  public Course(Well well, Volume volume) {
    this.well = well;
    geometry = volume.geometry();
    site = WellSite.of(well, geometry);
    if (volume.sampling().domain() == Domain.DEPTH) {
      level = depth -> well.subsea(depth) + well.overburden().seismicDatum();
    } else if (TimeDepth.sourceOf(well).isPresent()) {
      level = TimeDepth.of(well).aligned(well.alignment())::timeAt;
    } else {
      level = depth -> Double.NaN;
    }
    double end = well.totalDepth();
    points = IntStream.rangeClosed(0, POINTS).mapToObj(step -> at(end * step / POINTS)).toList();
  }

  /** The same, kept until the well changes; nothing for a well with no place on the data. */
  public static Optional<Course> of(DataSet data, Well well) {
    Map<String, Laid> laid = LAID.computeIfAbsent(data, key -> new HashMap<>());
    laid.keySet().removeIf(name -> Wells.of(data).find(name).isEmpty());
    Laid known = laid.get(well.name());
    if (known == null || !known.well.equals(well)) {
      try {
        known = new Laid(well, Optional.of(new Course(well, data.volume())));
      } catch (InputException unplaced) {
        known = new Laid(well, Optional.empty());
      }
      laid.put(well.name(), known);
    }
    return known.course;
  }

  Well well() {
    return well;
  }

  WellSite site() {
    return site;
  }

  List<Point> points() {
    return points;
  }

  Point at(double depth) {
    return new Point(depth, level(depth), site.at(depth));
  }

  double level(double depth) {
    return level.applyAsDouble(depth);
  }

  /** Whether its depths can be put on the volume's vertical axis. */
  public boolean hasLevels() {
    return !Double.isNaN(points.get(0).level);
  }

  /** The greatest distance at which a section shows the well, in m. */
  double reach() {
    boolean line = geometry instanceof LineGeometry && site.coordinates().isPresent();
    return Math.max(line ? NEAR_A_LINE : 0, NEAR_TRACES * site.traceSpacing());
  }

  /** The least distance from the hole to any trace, in m. */
  public double distanceToData() {
    return points.stream().mapToDouble(point -> point.place.distance()).min().orElseThrow();
  }

  /** Whether any section can show it. */
  public boolean isNearData() {
    return distanceToData() <= reach();
  }

  Optional<LogShape> shape(String log, Sampling sampling) {
    return well.log(log)
        .filter(found -> hasLevels())
        .map(found -> shapes.computeIfAbsent(log, key -> LogShape.of(found, level, sampling)));
  }

  /** Where the hole first passes a surface, given as a level for each trace. */
  Optional<Point> crossing(IntToDoubleFunction surface) {
    Point above = null;
    double gap = Double.NaN;
    for (Point point : points) {
      double next = point.level - surface.applyAsDouble(point.place.trace());
      if (next >= 0 && (above == null || gap < 0)) {
        return Optional.of(
            above == null
                ? point
                : at(above.depth + (point.depth - above.depth) * gap / (gap - next)));
      }
      if (!Double.isNaN(next) || above == null) {
        above = point;
        gap = next;
      }
    }
    return Optional.empty();
  }

  /** The traces between a trace and the nearest one of the hole. */
  double tracesFrom(int trace) {
    return points.stream()
        .filter(point -> point.place.distance() <= reach())
        .mapToInt(point -> point.place.trace())
        .mapToDouble(
            own ->
                Math.hypot(
                    geometry.row(own) - geometry.row(trace),
                    geometry.column(own) - geometry.column(trace)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Moves the sections to the well and picks it, two thirds of the way down. */
  public void pickIn(DataSet data) {
    Sampling sampling = data.volume().sampling();
    List<Point> inside =
        points.stream()
            .filter(point -> point.level >= sampling.start() && point.level <= sampling.end())
            .toList();
    Point middle = inside.isEmpty() ? points.get(0) : inside.get(2 * inside.size() / 3);
    int trace = middle.place.trace();
    data.viewports().moveTo(new LinkedViewports.Cell(geometry.row(trace), geometry.column(trace)));
    data.viewports()
        .inline()
        .pick(
            new Viewport.Spot(
                geometry.column(trace),
                inside.isEmpty() ? sampling.count() / 2 : sampling.nearest(middle.level)));
  }
}
