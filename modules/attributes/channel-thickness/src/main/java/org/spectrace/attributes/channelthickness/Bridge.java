package org.spectrace.attributes.channelthickness;

import java.util.Arrays;
import org.spectrace.core.model.Horizon;

/** Carries a horizon across a channel. A tracked event dives to the base, but the top does not. */
final class Bridge {
  private static final int PASSES = 8;

  /** A pick this many periods below the smooth surface counts half. */
  private static final double DIVE = 0.05;

  private Bridge() {}

  /**
   * A smooth surface through the picks, which gives little weight to those that lie below it.
   *
   * @param width of the widest channel, in traces
   * @param period of the wavelet, in the horizon's unit
   */
  static Horizon across(Horizon horizon, int width, double period) {
    SurveyGrid grid = new SurveyGrid(horizon.geometry(), horizon::has);
    double[] weights = new double[horizon.geometry().traceCount()];
    Arrays.fill(weights, 1);
    double[] surface = new double[weights.length];
    for (int pass = 0; pass < PASSES; pass++) {
      // Adding the smoothed misfit, pass by pass, keeps the dip that one mean would flatten.
      double[] totals = grid.blur(trace -> weights[trace], width);
      double[] sums =
          grid.blur(trace -> weights[trace] * (horizon.time(trace) - surface[trace]), width);
      for (int trace : horizon.picked().toArray()) {
        surface[trace] += sums[trace] / totals[trace];
        double dive = Math.max(0, horizon.time(trace) - surface[trace]) / (DIVE * period);
        weights[trace] = pass < 2 ? 1 : 1 / (1 + Math.pow(dive, 4));
      }
    }
    return Horizon.of(
        horizon.name(),
        horizon.geometry(),
        trace -> horizon.has(trace) ? surface[trace] : Double.NaN);
  }
}
