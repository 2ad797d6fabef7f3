package org.spectrace.desktop.tracking.editing;

import java.util.Optional;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.Surface;

/** Turns a click on a map into a seed. */
final class MapSeed {
  private MapSeed() {}

  /** At the map's own time, or in a hole of a horizon at the time of the nearest pick. */
  static Optional<Seed> on(Surface surface, int trace) {
    int known = trace;
    if (surface instanceof Surface.Along along && !along.horizon().has(trace)) {
      Geometry geometry = along.horizon().geometry();
      known =
          along
              .horizon()
              .picked()
              .reduce(
                  (one, other) ->
                      squared(geometry, trace, one) <= squared(geometry, trace, other)
                          ? one
                          : other)
              .orElse(trace);
    }
    return Optional.of(new Seed(trace, surface.timeAt(known)))
        .filter(seed -> !Double.isNaN(seed.time()));
  }

  private static long squared(Geometry geometry, int one, int other) {
    long rows = (long) geometry.row(one) - geometry.row(other);
    long columns = (long) geometry.column(one) - geometry.column(other);
    return rows * rows + columns * columns;
  }
}
