package org.spectrace.wells.model.files;

import java.util.Arrays;
import java.util.Optional;
import org.spectrace.core.table.Notes;
import org.spectrace.wells.model.Trajectory;

/**
 * What turns vertical depths into measured ones.
 *
 * @param trajectory the well's path
 * @param datum the height of the depths' zero above sea level, if it is known
 */
record Frame(Trajectory trajectory, Optional<Double> datum) {
  /** NaN for a depth that the hole does not reach. */
  double[] measured(double[] depths, WellOptions.DepthKind kind, Notes notes) {
    if (kind == WellOptions.DepthKind.MD) {
      return depths;
    }
    if (kind == WellOptions.DepthKind.TVDSS && datum.isEmpty()) {
      throw notes.refusal(
          "its depths are below sea level, but no file gives the height of the well's datum; set "
              + WellOptions.DATUM
              + " to the height of the kelly bushing.");
    }
    double lift = kind == WellOptions.DepthKind.TVDSS ? datum.orElseThrow() : 0;
    double[] measured =
        Arrays.stream(depths).map(depth -> trajectory.depthAt(depth + lift)).toArray();
    long missed = Arrays.stream(measured).filter(Double::isNaN).count();
    if (missed > 0) {
      notes.doubt(
          "left out "
              + missed
              + " of its rows, which lie below the deepest point of the well's path.");
    }
    return measured;
  }

  double subsea(double depth) {
    return trajectory.at(depth).vertical() - datum.orElse(0.0);
  }
}
