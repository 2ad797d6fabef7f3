package org.spectrace.desktop.api.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.GridFit;
import org.spectrace.core.model.Positions;

/**
 * Where the cells of a cube's {@linkplain Section#mapOf map} lie on the ground. Without usable
 * coordinates, the crossline number stands for X and the inline number for Y.
 */
public final class MapPlacing {
  /** The first and the last trace of a row or a column. */
  private static final class Extent {
    private int first = Integer.MAX_VALUE;
    private int last = -1;

    void include(int index) {
      first = Math.min(first, index);
      last = Math.max(last, index);
    }

    boolean holds(int index) {
      return index >= first && index <= last;
    }
  }

  private final Extent[] alongRows;
  private final Extent[] alongColumns;
  private final CubeGeometry cube;
  private final boolean located;
  private final AffineTransform toSurvey;

  private MapPlacing(CubeGeometry cube) {
    this.cube = cube;
    alongRows = Stream.generate(Extent::new).limit(cube.rows()).toArray(Extent[]::new);
    alongColumns = Stream.generate(Extent::new).limit(cube.columns()).toArray(Extent[]::new);
    for (int trace = 0; trace < cube.traceCount(); trace++) {
      alongRows[cube.row(trace)].include(cube.column(trace));
      alongColumns[cube.column(trace)].include(cube.row(trace));
    }
    Optional<GridFit> fit = GridFit.of(cube);
    located = fit.isPresent();
    Axis inlines = cube.inlines();
    Axis crosslines = cube.crosslines();
    toSurvey =
        fit.map(grid -> new AffineTransform(grid.matrix()))
            .orElse(
                new AffineTransform(
                    crosslines.step(), 0, 0, inlines.step(), crosslines.first(), inlines.first()));
    // A map has its last inline at the top.
    toSurvey.concatenate(new AffineTransform(1, 0, 0, -1, 0, cube.rows() - 1));
  }

  /** Fits the cube's grid. This visits every trace, so call it off the event thread. */
  public static MapPlacing of(CubeGeometry cube) {
    return new MapPlacing(cube);
  }

  /** Whether the survey has coordinates, so that the map has a north and a scale. */
  public boolean isLocated() {
    return located;
  }

  /** The fractional column and sample of the map at an X and a Y. */
  public Point2D cellAt(Point2D place) {
    try {
      return toSurvey.inverseTransform(place, null);
    } catch (NoninvertibleTransformException e) {
      throw new IllegalStateException("A grid without area was fitted", e);
    }
  }

  /** Markers and polylines that are placed by X and Y, as they lie on the map. */
  public List<Mark> onMap(List<? extends Mark> atCoordinates) {
    List<Mark> marks = new ArrayList<>();
    for (Mark mark : located ? atCoordinates : List.<Mark>of()) {
      if (mark instanceof Marker dot) {
        Point2D cell = cellAt(new Point2D.Double(dot.column(), dot.sample()));
        marks.add(new Marker(dot.name(), cell.getX(), cell.getY(), dot.colour()));
      } else if (mark instanceof Polyline line) {
        marks.add(
            new Polyline(
                line.name(),
                line.points().stream().map(this::cellAt).toList(),
                line.colour(),
                line.style()));
      }
    }
    return marks;
  }

  /** From the map's column and sample to X and Y. */
  AffineTransform toSurvey() {
    return new AffineTransform(toSurvey);
  }

  /** Whether a bin has a trace, or is a hole with traces on all four sides. */
  boolean covers(int column, int sample) {
    int row = cube.rows() - 1 - sample;
    return row >= 0
        && row < cube.rows()
        && column >= 0
        && column < cube.columns()
        && alongRows[row].holds(column)
        && alongColumns[column].holds(row);
  }

  /** The box in X and Y around the bins of a region that have traces, or else around the region. */
  Rectangle2D bounds(Region region) {
    Path2D bins = new Path2D.Double();
    for (int sample = (int) Math.round(region.top()); sample < region.bottom() + 0.5; sample++) {
      int row = sample;
      IntSummaryStatistics live =
          IntStream.range((int) Math.round(region.left()), (int) Math.ceil(region.right() + 0.5))
              .filter(column -> covers(column, row))
              .summaryStatistics();
      if (live.getCount() > 0) {
        bins.append(
            new Rectangle2D.Double(
                live.getMin() - 0.5, sample - 0.5, live.getMax() - live.getMin() + 1, 1),
            false);
      }
    }
    if (bins.getCurrentPoint() == null) {
      bins.append(
          new Rectangle2D.Double(region.left(), region.top(), region.width(), region.height()),
          false);
    }
    return bins.createTransformedShape(toSurvey).getBounds2D();
  }

  /** The length of a unit of X near some Y: in metres, or without coordinates in bins. */
  double lengthOfX(double y) {
    return located ? measure().metresPerX(y) : 1.0 / cube.crosslines().step();
  }

  double lengthOfY() {
    return located ? measure().metresPerY() : 1.0 / cube.inlines().step();
  }

  Positions.Measure measure() {
    return cube.positions().measure();
  }

  String titleOfX() {
    return located ? title("X", "Longitude") : "Crossline";
  }

  String titleOfY() {
    return located ? title("Y", "Latitude") : "Inline";
  }

  private String title(String length, String angle) {
    return switch (measure()) {
      case METRES -> length + " (m)";
      case FEET -> length + " (ft)";
      case DEGREES -> angle + " (°)";
    };
  }
}
