package org.spectrace.core.horizon;

import java.util.Arrays;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Output;

/**
 * Moves each trace up or down so that a horizon lies level.
 *
 * @param horizon what becomes level
 * @param level the time or depth at which it then lies
 */
public record Flattening(Horizon horizon, double level) {
  /** Puts the horizon on the sample nearest to its mean time, so that traces move little. */
  public static Flattening on(Horizon horizon, Sampling sampling) {
    double mean = horizon.picked().mapToDouble(horizon::time).average().orElse(sampling.start());
    return new Flattening(horizon, sampling.timeAt(sampling.nearest(mean)));
  }

  /** How far a trace moves up, in ms or m; NaN where the horizon has no pick. */
  public double lift(int trace) {
    return horizon.time(trace) - level;
  }

  /**
   * The samples of a span once a trace is moved, with NaN where there is no pick or no sample to
   * move there. Amplitudes are interpolated. Angles, levels and classes take the nearest sample.
   *
   * @param values counted from the top of the trace
   */
  public float[] moved(int trace, float[] values, Output output, Sampling sampling, Span span) {
    if (!horizon.has(trace)) {
      float[] blank = new float[span.length()];
      Arrays.fill(blank, Float.NaN);
      return blank;
    }
    return TraceShift.apply(
        Arrays.copyOf(values, sampling.count()), lift(trace) / sampling.interval(), output, span);
  }
}
