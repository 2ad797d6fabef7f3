package org.spectrace.core.horizon;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FractionalShift;

/** Finds the event near each pick of a horizon, reading only the samples around it. */
final class Snapping {
  /** How many traces are asked for the dominant period. */
  private static final int JUDGES = 32;

  /** The eleven-point central difference, which places even a lopsided crest well. */
  private static final double[] SLOPE = {5 / 6.0, -5 / 21.0, 5 / 84.0, -5 / 504.0, 1 / 1260.0};

  private final Analysis analysis;
  private final Horizon horizon;
  private final Sampling sampling;
  private final int[] traces;

  Snapping(Analysis analysis, Horizon horizon) {
    this.analysis = analysis;
    this.horizon = horizon;
    sampling = analysis.volume().sampling();
    traces =
        horizon
            .picked()
            .filter(trace -> place(trace) >= -0.5 && place(trace) <= sampling.count() - 0.5)
            .toArray();
  }

  /**
   * The time of the event on each trace, or NaN. Of several features, all traces take the one that
   * lies nearer on the whole.
   *
   * @param periods how far to look
   * @param quiet for work whose progress is not shown
   */
  double[] to(List<Feature> features, double periods, Execution quiet, Execution execution) {
    double[][] found = new double[features.size()][horizon.geometry().traceCount()];
    Arrays.stream(found).forEach(times -> Arrays.fill(times, Double.NaN));
    if (traces.length == 0) {
      return found[0];
    }
    double distance = periods * period(quiet);
    int reach = (int) distance + FractionalShift.REACH + SLOPE.length + 2;
    analysis.run(
        Request.varying(traces, position -> around(traces[position], reach)),
        (position, span, outputs) -> {
          int trace = traces[position];
          float[] samples = Arrays.copyOfRange(outputs[0], span.from(), span.to());
          for (int i = 0; i < found.length; i++) {
            double index = nearest(features.get(i), samples, place(trace) - span.from(), distance);
            found[i][trace] = sampling.timeAt(span.from() + index);
          }
        },
        execution);
    return Arrays.stream(found)
        .min(Comparator.comparingDouble(times -> travel(times, distance)))
        .orElseThrow();
  }

  /** The samples that all picks would move, where a miss counts as the whole distance. */
  private double travel(double[] times, double distance) {
    return IntStream.of(traces)
        .mapToDouble(trace -> Math.abs(sampling.indexOf(times[trace]) - place(trace)))
        .map(moved -> Double.isNaN(moved) ? distance : moved)
        .sum();
  }

  private static double nearest(Feature feature, float[] samples, double place, double distance) {
    double best = Double.NaN;
    double most = 0;
    for (double index : feature.near(samples, place, distance)) {
      double worth = Feature.worth(feature.strength(samples, index), index - place, distance);
      if (worth > most) {
        most = worth;
        best = index;
      }
    }
    return refined(feature, samples, refined(feature, samples, best));
  }

  /** One Newton step, which overshoots a little; two are within a hundredth of a sample. */
  private static double refined(Feature feature, float[] samples, double index) {
    int sample = (int) Math.round(index);
    if (sample < SLOPE.length || sample + SLOPE.length >= samples.length) {
      return index;
    }
    float[] shifted = new float[samples.length];
    new FractionalShift(index - sample)
        .apply(samples, new Span(sample - SLOPE.length, sample + SLOPE.length + 1), shifted);
    return index + feature.residual(shifted, sample, SLOPE);
  }

  private double period(Execution quiet) {
    int count = Math.min(JUDGES, traces.length);
    int[] judges =
        IntStream.range(0, count)
            .map(i -> traces[(int) ((i + 0.5) * traces.length / count)])
            .toArray();
    return SeedTrace.period(
        analysis
            .compute(Request.varying(judges, i -> around(judges[i], SeedTrace.REACH)), quiet)[0]);
  }

  private Span around(int trace, int reach) {
    int centre = sampling.nearest(horizon.time(trace));
    return new Span(centre, centre + 1).widened(reach, reach, sampling.count());
  }

  private double place(int trace) {
    return sampling.indexOf(horizon.time(trace));
  }
}
