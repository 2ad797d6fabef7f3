package org.spectrace.attributes.channelthickness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Lagrange;
import org.spectrace.core.step.MapInput;

/** The traces flattened on the horizon, scaled to an rms of 1. */
final class Flattened {
  private static final float[] NONE = {};

  private final float[][] values;
  private final double rms;

  private Flattened(float[][] values, double rms) {
    this.values = values;
    this.rms = rms;
  }

  /** By trace; empty where there is no pick, no signal or no room for a channel. */
  float[][] values() {
    return values;
  }

  /** What they were divided by. */
  double rms() {
    return rms;
  }

  static Flattened read(MapInput input, Horizon horizon, Sampling sampling, FitWindow window) {
    float[][] values = new float[horizon.geometry().traceCount()][];
    Arrays.fill(values, NONE);
    int count = sampling.count();
    double[] tops =
        Arrays.stream(horizon.times())
            .map(time -> (time - sampling.timeAt(0)) / sampling.interval())
            .toArray();
    int above = Lagrange.REACH + 1 - window.first();
    int below = Lagrange.REACH + 1 + window.end();
    input.read(
        horizon.picked().filter(trace -> tops[trace] >= 0 && tops[trace] < count - 1).toArray(),
        trace -> new Span((int) tops[trace], (int) tops[trace] + 1).widened(above, below, count),
        (trace, span, samples) -> {
          double[] excerpt = new double[span.length()];
          Arrays.setAll(excerpt, i -> samples[span.from() + i]);
          float[] flat =
              window.sample(time -> Lagrange.at(excerpt, 0, tops[trace] - span.from() + time));
          values[trace] = energy(flat) > 0 && Double.isFinite(energy(flat)) ? flat : NONE;
        });
    return scaled(values);
  }

  /** The median trace sets the scale, so that a few wild ones do not. */
  private static Flattened scaled(float[][] values) {
    double[] levels =
        Arrays.stream(values)
            .filter(trace -> trace.length > 0)
            .mapToDouble(trace -> Math.sqrt(energy(trace) / trace.length))
            .sorted()
            .toArray();
    double rms = levels.length == 0 ? 1 : levels[levels.length / 2];
    for (float[] trace : values) {
      for (int k = 0; k < trace.length; k++) {
        trace[k] = (float) (trace[k] / rms);
      }
    }
    return new Flattened(values, rms);
  }

  boolean has(int trace) {
    return values[trace].length > 0;
  }

  IntStream traces() {
    return IntStream.range(0, values.length).filter(this::has);
  }

  private static double energy(float[] trace) {
    double sum = 0;
    for (float value : trace) {
      sum += (double) value * value;
    }
    return sum;
  }
}
