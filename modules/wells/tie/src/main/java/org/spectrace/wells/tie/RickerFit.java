package org.spectrace.wells.tie;

import java.util.Arrays;
import org.spectrace.core.signal.Ricker;
import org.spectrace.core.signal.Taper;

/**
 * Chooses the Ricker wavelet that gives the synthetic the trace's amplitude spectrum. It sees only
 * smoothed spectra and no phase, so it cannot bring a wrong well's events into line.
 */
final class RickerFit {
  /** In samples. */
  private static final double SHORTEST_PERIOD = 4;

  private static final int LONGEST_LAG = 256;
  private static final double STEP = 1.02;

  private RickerFit() {}

  /** The period in ms, for a window of a trace and the reflectivity of the same times. */
  static double period(double[] trace, double interval, double[] reflectivity, double cell) {
    int lags = Math.min(LONGEST_LAG, Math.max(8, trace.length / 4));
    int perSample = (int) Math.round(interval / cell);
    int bins = 2 * lags;
    double[] wanted = amplitudes(trace, lags, bins, 1);
    double[] known = Arrays.stream(reflectivity).map(r -> Double.isNaN(r) ? 0 : r).toArray();
    double[] earth = amplitudes(known, lags * perSample, bins, perSample);
    // White noise is a floor under the trace's power, which the top of the band shows.
    double floor = Arrays.stream(wanted, 3 * bins / 4, bins).map(a -> a * a).average().orElse(0);
    Arrays.setAll(wanted, bin -> Math.sqrt(Math.max(0, wanted[bin] * wanted[bin] - floor)));
    double best = SHORTEST_PERIOD;
    double bestFit = Double.NEGATIVE_INFINITY;
    for (double period = SHORTEST_PERIOD; period <= 2.0 * lags; period *= STEP) {
      double[] made = new double[bins];
      for (int bin = 0; bin < bins; bin++) {
        made[bin] = earth[bin] * Ricker.spectrum(0.5 * bin / bins, 1 / period);
      }
      double fit = Samples.product(made, wanted, 0) / Math.sqrt(Samples.product(made, made, 0));
      if (fit > bestFit) {
        bestFit = fit;
        best = period;
      }
    }
    return best * interval;
  }

  /** From 0 to the trace's Nyquist frequency, by a tapered autocorrelation. */
  private static double[] amplitudes(double[] values, int lags, int bins, int perSample) {
    double[] side = new double[lags];
    Arrays.setAll(
        side, lag -> Samples.product(values, values, lag) * Taper.HANN.at((double) lag / lags));
    side[0] /= 2;
    double[] amplitudes = new double[bins];
    Arrays.setAll(
        amplitudes,
        bin -> Math.sqrt(Math.max(0, Samples.transform(side, 0.5 * bin / bins / perSample, 0)[0])));
    return amplitudes;
  }
}
