package org.spectrace.wells.tie;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.wells.model.TimeDepth;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.model.WellSite;

/** The seismic data along a well: at each time, the sample of the trace nearest to the hole. */
final class WellTraces {
  /** A well is on the data within this many traces of one. */
  private static final double NEAR_TRACES = 2;

  /** In m. A well may be projected onto a line, but not from so far. */
  private static final double TOO_FAR = 5000;

  private final Volume volume;
  private final Span span;
  private final int[] traces;
  private final Map<Integer, float[]> read = new HashMap<>();

  WellTraces(Well well, TimeDepth times, Volume volume, Span span, Consumer<String> warnings) {
    this.volume = volume;
    this.span = span;
    WellSite site = WellSite.of(well, volume.geometry());
    Sampling sampling = volume.sampling();
    traces = new int[span.length()];
    double end = well.totalDepth();
    double farthest = 0;
    for (int i = 0; i < traces.length; i++) {
      double depth = times.depthAt(sampling.timeAt(span.from() + i));
      WellSite.Place place = site.at(depth <= end ? Math.max(0, depth) : end);
      traces[i] = place.trace();
      farthest = Math.max(farthest, place.distance());
    }
    if (farthest > NEAR_TRACES * site.traceSpacing()) {
      String away =
          well.name() + " is up to " + Numbers.rounded(farthest, 3) + " m from the nearest trace";
      if (farthest > TOO_FAR) {
        throw new InputException(away + "; check its coordinates, or place it with --at.");
      }
      warnings.accept(away + ", so the tie assumes that the layers are flat.");
    }
  }

  /** The samples along the hole. */
  double[] along() {
    return beside(0);
  }

  /** Those, with so many neighbours to each side along the line; or alone on a single trace. */
  List<double[]> withNeighbours(int count) {
    int reach = volume.geometry().traceCount() == 1 ? 0 : count;
    return IntStream.rangeClosed(-reach, reach).mapToObj(this::beside).toList();
  }

  /** Zero beyond the data. */
  private double[] beside(int columns) {
    Geometry geometry = volume.geometry();
    double[] samples = new double[traces.length];
    Arrays.setAll(
        samples,
        i -> {
          int trace =
              geometry.traceAt(geometry.row(traces[i]), geometry.column(traces[i]) + columns);
          return trace == Geometry.NO_TRACE
              ? 0
              : read.computeIfAbsent(trace, volume::trace)[span.from() + i];
        });
    return samples;
  }
}
