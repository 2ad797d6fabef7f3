package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;

/** Finds the trace at a place on the map. */
interface Locator {
  /** The trace whose bin holds the place, or {@link Geometry#NO_TRACE}. */
  int traceNear(double x, double y);

  /** The locator of some traces, if they have coordinates. */
  static Optional<Locator> of(Geometry geometry) {
    if (geometry instanceof CubeGeometry cube) {
      return Bins.of(cube)
          .map(
              bins ->
                  (x, y) ->
                      Double.isNaN(x + y)
                          ? Geometry.NO_TRACE
                          : cube.traceAt(
                              (int) Math.rint(bins.row(x, y)), (int) Math.rint(bins.column(x, y))));
    }
    Positions at = geometry.positions();
    double[] gaps =
        IntStream.range(1, geometry.traceCount())
            .mapToDouble(t -> Math.hypot(at.x(t) - at.x(t - 1), at.y(t) - at.y(t - 1)))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    // Half the diagonal of a square bin, so that a line finds picks whichever way it crosses them.
    return gaps.length == 0
        ? Optional.empty()
        : Optional.of(new AlongLine(geometry, gaps[gaps.length / 2] * Math.sqrt(0.5)));
  }

  /** The nearest trace of a line that may bend, within a reach. */
  final class AlongLine implements Locator {
    private record Square(long east, long north) {}

    private final Map<Square, List<Integer>> tracesBySquare = new HashMap<>();
    private final Positions at;
    private final double reach;

    private AlongLine(Geometry geometry, double reach) {
      this.at = geometry.positions();
      this.reach = reach;
      for (int trace = 0; trace < geometry.traceCount(); trace++) {
        for (int neighbour = 0; neighbour < 9; neighbour++) {
          Square own = squareOf(at.x(trace), at.y(trace));
          tracesBySquare
              .computeIfAbsent(
                  new Square(own.east + neighbour / 3 - 1, own.north + neighbour % 3 - 1),
                  square -> new ArrayList<>())
              .add(trace);
        }
      }
    }

    private Square squareOf(double x, double y) {
      return new Square((long) Math.floor(x / reach), (long) Math.floor(y / reach));
    }

    @Override
    public int traceNear(double x, double y) {
      int nearest = Geometry.NO_TRACE;
      double least = reach;
      for (int trace : tracesBySquare.getOrDefault(squareOf(x, y), List.of())) {
        double distance = Math.hypot(at.x(trace) - x, at.y(trace) - y);
        if (distance < least) {
          least = distance;
          nearest = trace;
        }
      }
      return nearest;
    }
  }
}
