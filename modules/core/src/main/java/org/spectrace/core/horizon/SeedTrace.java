package org.spectrace.core.horizon;

import java.util.Arrays;

/** What the samples around a seed say of the wavelet and the noise. */
final class SeedTrace {
  /** How many samples are looked at on each side of the seed. */
  static final int REACH = 384;

  private static final int LONGEST_LAG = 128;
  private static final double SHORTEST_PERIOD = 4;

  /** A difference of this order leaves little but the top quarter of the band. */
  private static final int ORDER = 16;

  /** The median size of that difference on white noise of rms 1: 0.6745 √C(32, 16). */
  private static final double MEDIAN_ON_UNIT_NOISE = 16_537;

  private SeedTrace() {}

  /**
   * The dominant period in samples: twice the lag of the first deep trough in the sum of some
   * traces' autocorrelations.
   */
  static double period(float[][] traces) {
    double[] sums = new double[Math.min(LONGEST_LAG, traces[0].length / 2) + 1];
    for (float[] samples : traces) {
      double mean = 0;
      for (float sample : samples) {
        mean += (double) sample / samples.length;
      }
      for (int lag = 0; lag < sums.length; lag++) {
        for (int i = lag; i < samples.length; i++) {
          sums[lag] += (samples[i] - mean) * (samples[i - lag] - mean);
        }
      }
    }
    double deepest = Arrays.stream(sums).min().orElse(0);
    for (int lag = 2; lag + 1 < sums.length; lag++) {
      if (sums[lag] < 0.6 * deepest && sums[lag] < Math.min(sums[lag - 1], sums[lag + 1])) {
        double bend = sums[lag - 1] - 2 * sums[lag] + sums[lag + 1];
        return Math.max(SHORTEST_PERIOD, 2 * lag + (sums[lag - 1] - sums[lag + 1]) / bend);
      }
    }
    return 2 * SHORTEST_PERIOD;
  }

  /**
   * The rms of white noise, judged near Nyquist, where seismic has no signal. Mutes are left out.
   */
  static double noise(float[] samples) {
    double[] rest = new double[samples.length];
    Arrays.setAll(rest, i -> samples[i]);
    for (int order = 1; order <= ORDER; order++) {
      for (int i = 0; i + order < rest.length; i++) {
        rest[i] = rest[i + 1] - rest[i];
      }
    }
    double[] sizes =
        Arrays.stream(rest, 0, Math.max(0, rest.length - ORDER))
            .map(Math::abs)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2] / MEDIAN_ON_UNIT_NOISE;
  }
}
