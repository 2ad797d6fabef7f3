package org.spectrace.wells.model;

import java.util.Optional;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;

/** Where a well runs among the traces of a line or a cube. */
public final class WellSite {
  /**
   * A point of a well on the grid of traces.
   *
   * @param row from 0, with a fraction; it may lie off the grid
   * @param column from 0, with a fraction; it may lie off the grid
   * @param trace the nearest trace
   * @param distance from that trace, in m; 0 on data without coordinates
   */
  public record Place(double row, double column, int trace, double distance) {}

  private final Well well;
  private final SurveyMap map;
  private final double[] head;
  private final boolean followsPath;

  private WellSite(Well well, SurveyMap map, double[] head, boolean followsPath) {
    this.well = well;
    this.map = map;
    this.head = head;
    this.followsPath = followsPath;
  }

  /**
   * Places a well. Data of one trace is taken to lie along any well.
   *
   * @throws InputException if the well has no position that this data can use
   */
  public static WellSite of(Well well, Geometry geometry) {
    SurveyMap map = new SurveyMap(geometry);
    if (geometry.traceCount() == 1) {
      return new WellSite(well, map, map.metresOf(0, 0), false);
    }
    if (well.head() instanceof Head.Lines lines) {
      return new WellSite(well, map, map.metresOf(lines, well.name()), map.hasCoordinates());
    }
    Optional<Head.Coordinates> usable =
        well.head() instanceof Head.Coordinates at ? map.inOwnUnit(at) : Optional.empty();
    if (usable.isPresent() && map.hasCoordinates()) {
      return new WellSite(well, map, map.metresOf(usable.get()), true);
    }
    throw new InputException(
        (usable.isPresent()
                ? "The seismic data has no coordinates by which to place " + well.name()
                : "The files of "
                    + well.name()
                    + " give no X and Y in the coordinates of the seismic data")
            + "; set --at to its "
            + (geometry instanceof CubeGeometry ? "inline and crossline" : "trace's number")
            + (map.hasCoordinates() ? ", or give --xy." : "."));
  }

  /** The place of the hole at a measured depth. */
  public Place at(double depth) {
    Trajectory.Point point = well.trajectory().at(followsPath ? depth : 0);
    return map.place(head[0] + point.east(), head[1] + point.north());
  }

  /** The usual distance between neighbouring traces, in m; 1 on data without coordinates. */
  public double traceSpacing() {
    return map.spacing();
  }

  /**
   * The metres between a point of the grid and the hole at a depth; in cells without coordinates.
   */
  public double distance(double depth, double row, double column) {
    Trajectory.Point point = well.trajectory().at(followsPath ? depth : 0);
    double[] there = map.metresOf(row, column);
    return Math.hypot(head[0] + point.east() - there[0], head[1] + point.north() - there[1]);
  }

  /** The head's map coordinates, if the data has any. */
  public Optional<Head.Coordinates> coordinates() {
    return followsPath ? Optional.of(map.coordinatesOf(head)) : Optional.empty();
  }
}
