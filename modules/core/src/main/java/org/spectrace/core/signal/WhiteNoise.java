package org.spectrace.core.signal;

import org.spectrace.core.model.Span;

/**
 * Tells white noise from reflections. Reflections have little energy near the Nyquist frequency, so
 * what lies there is taken for noise that is as strong at every frequency.
 */
public final class WhiteNoise {
  /** The sixth difference. It passes 1.6% of the energy at half of Nyquist, and all at Nyquist. */
  private static final int[] TAPS = {1, -6, 15, -20, 15, -6, 1};

  /** The sum of the taps' squares. */
  private static final double GAIN = 924;

  private WhiteNoise() {}

  /**
   * The variance within a span, with a relative standard error of 2.5 over the root of the number
   * of samples. Zeros are taken for a mute and left out; with no seven live samples in a row it is
   * 0.
   */
  public static double variance(float[] trace, Span span) {
    double sum = 0;
    int count = 0;
    int live = 0;
    for (int i = span.from(); i < span.to(); i++) {
      live = trace[i] == 0 ? 0 : live + 1;
      if (live >= TAPS.length) {
        double difference = 0;
        for (int lag = 0; lag < TAPS.length; lag++) {
          difference += TAPS[lag] * (double) trace[i - lag];
        }
        sum += difference * difference;
        count++;
      }
    }
    return count == 0 ? 0 : sum / (GAIN * count);
  }
}
