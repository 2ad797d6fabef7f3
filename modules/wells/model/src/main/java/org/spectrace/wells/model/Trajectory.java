package org.spectrace.wells.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The path of a hole. Above the first station it comes from the head, and below the last it goes
 * straight on.
 */
public final class Trajectory {
  /** Straight down. */
  public static final Trajectory VERTICAL = surveyed(List.of(new Station(0, 0, 0)));

  /** Below this angle, in radians, an arc is taken as straight. */
  private static final double STRAIGHT = 1e-7;

  /**
   * One reading of a deviation survey.
   *
   * @param depth measured depth
   * @param inclination degrees from straight down
   * @param azimuth degrees clockwise from grid north
   */
  public record Station(double depth, double inclination, double azimuth) {
    private double[] tangent() {
      double tilt = Math.toRadians(inclination);
      double bearing = Math.toRadians(azimuth);
      return new double[] {
        Math.cos(tilt), Math.sin(tilt) * Math.sin(bearing), Math.sin(tilt) * Math.cos(bearing)
      };
    }
  }

  /**
   * A place on the path.
   *
   * @param depth measured depth
   * @param vertical true vertical depth below the well's datum
   * @param east from the head
   * @param north from the head
   */
  public record Point(double depth, double vertical, double east, double north) {
    private Point moved(double length, double[] way) {
      return new Point(
          depth + length,
          vertical + length * way[0],
          east + length * way[1],
          north + length * way[2]);
    }
  }

  private static final Point HEAD = new Point(0, 0, 0, 0);

  private final List<Station> stations;
  private final List<Point> points;
  private final double[] depths;

  private Trajectory(List<Station> stations, List<Point> points) {
    this.stations = List.copyOf(stations);
    this.points = List.copyOf(points);
    depths = points.stream().mapToDouble(Point::depth).toArray();
    if (IntStream.range(1, depths.length).anyMatch(i -> !(depths[i] > depths[i - 1]))) {
      throw new IllegalArgumentException("The depths of a path must rise");
    }
  }

  /** By minimum curvature through stations whose depths rise. The hole is vertical at its head. */
  public static Trajectory surveyed(List<Station> stations) {
    List<Station> all = new ArrayList<>(stations);
    if (all.get(0).depth() > 0) {
      all.add(0, new Station(0, 0, 0));
    }
    List<Point> points = new ArrayList<>();
    points.add(new Point(all.get(0).depth(), all.get(0).depth(), 0, 0));
    for (int i = 1; i < all.size(); i++) {
      points.add(onArc(points.get(i - 1), all.get(i - 1), all.get(i), all.get(i).depth()));
    }
    return new Trajectory(all, points);
  }

  /** Straight from each point to the next; their depths rise. */
  public static Trajectory through(List<Point> points) {
    List<Point> all = new ArrayList<>(points);
    if (all.get(0).depth() > 0) {
      all.add(0, HEAD);
    }
    return new Trajectory(List.of(), all);
  }

  /** The readings, from the head on; none for a path that was given by its points. */
  public List<Station> stations() {
    return stations;
  }

  /** The corners or stations, from the head on. */
  public List<Point> points() {
    return points;
  }

  /** The last of the points. */
  public Point end() {
    return points.get(points.size() - 1);
  }

  /** The place at a measured depth. */
  public Point at(double depth) {
    int found = Arrays.binarySearch(depths, depth);
    if (found >= 0) {
      return points.get(found);
    }
    int above = -found - 2;
    if (above < 0 || (stations.isEmpty() && points.size() == 1)) {
      return points.get(0).moved(depth - depths[0], new double[] {1, 0, 0});
    }
    Point from = points.get(above);
    if (stations.isEmpty()) {
      return from.moved(depth - from.depth(), chord(Math.min(above, points.size() - 2)));
    }
    return above == points.size() - 1
        ? from.moved(depth - from.depth(), stations.get(above).tangent())
        : onArc(from, stations.get(above), stations.get(above + 1), depth);
  }

  /** The measured depth at which the hole first reaches a vertical depth; NaN if it never does. */
  public double depthAt(double vertical) {
    Point first = points.get(0);
    if (vertical <= first.vertical()) {
      return first.depth() + vertical - first.vertical();
    }
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).vertical() >= vertical) {
        double low = depths[i - 1];
        double high = depths[i];
        while (high - low > 1e-7) {
          double middle = (low + high) / 2;
          if (at(middle).vertical() < vertical) {
            low = middle;
          } else {
            high = middle;
          }
        }
        return high;
      }
    }
    double descent = at(end().depth() + 1).vertical() - end().vertical();
    return descent > 0.01 ? end().depth() + (vertical - end().vertical()) / descent : Double.NaN;
  }

  private double[] chord(int leg) {
    Point from = points.get(leg);
    Point to = points.get(leg + 1);
    double length = to.depth() - from.depth();
    return new double[] {
      (to.vertical() - from.vertical()) / length,
      (to.east() - from.east()) / length,
      (to.north() - from.north()) / length
    };
  }

  /** Integrates the tangent, which turns evenly from one station's to the next's. */
  private static Point onArc(Point start, Station from, Station to, double depth) {
    double[] first = from.tangent();
    double[] second = to.tangent();
    double apart = 0;
    for (int axis = 0; axis < 3; axis++) {
      apart += Math.pow(second[axis] - first[axis], 2);
    }
    double dogleg = 2 * Math.asin(Math.min(1, Math.sqrt(apart) / 2));
    double length = depth - from.depth();
    double turned = dogleg * length / (to.depth() - from.depth());
    double[] mean = first.clone();
    if (turned > STRAIGHT && Math.sin(dogleg) > STRAIGHT) {
      double scale = 2 * Math.sin(turned / 2) / (turned * Math.sin(dogleg));
      Arrays.setAll(
          mean,
          axis ->
              scale
                  * (Math.sin(dogleg - turned / 2) * first[axis]
                      + Math.sin(turned / 2) * second[axis]));
    }
    Point end = start.moved(length, mean);
    return new Point(depth, end.vertical(), end.east(), end.north());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trajectory path
        && stations.equals(path.stations)
        && points.equals(path.points);
  }

  @Override
  public int hashCode() {
    return points.hashCode();
  }
}
