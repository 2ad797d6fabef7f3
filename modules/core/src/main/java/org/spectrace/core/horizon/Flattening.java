package org.spectrace.core.horizon;

import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;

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
}
