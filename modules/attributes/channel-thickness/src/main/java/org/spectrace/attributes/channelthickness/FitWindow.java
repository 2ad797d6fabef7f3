package org.spectrace.attributes.channelthickness;

import java.util.function.DoubleUnaryOperator;
import org.spectrace.core.model.Range;
import org.spectrace.core.wavelet.Wavelet;

/**
 * The times about the horizon on which a channel is fitted, and the thicknesses that are tried.
 *
 * @param first the first time, from the horizon
 * @param stride how many samples are averaged into each value, where data is finely sampled
 * @param step the difference between thicknesses; state n is n steps thick, and 0 is no channel
 */
record FitWindow(Wavelet wavelet, int first, int stride, int length, double step, int states) {
  private static final int VALUES_PER_PERIOD = 6;
  private static final int STEPS_PER_PERIOD = 48;
  private static final int MOST_STATES = 128;

  /** Room beyond the wavelet's body, in periods, for a shifted top and for measuring dip. */
  private static final double MARGIN = 0.6;

  static FitWindow of(Wavelet wavelet, double thickest) {
    double period = wavelet.period();
    Range body = wavelet.body();
    double above = Math.max(body.from(), -1.5 * period) - MARGIN * period;
    double below = Math.min(body.to(), 2 * period) + MARGIN * period + thickest;
    int stride = Math.max(1, (int) (period / VALUES_PER_PERIOD));
    double step = Math.max(period / STEPS_PER_PERIOD, thickest / (MOST_STATES - 1));
    return new FitWindow(
        wavelet,
        (int) Math.floor(above),
        stride,
        Math.max(VALUES_PER_PERIOD, (int) Math.ceil((below - above) / stride) + 1),
        step,
        Math.max(2, (int) Math.ceil(thickest / step) + 1));
  }

  double period() {
    return wavelet.period();
  }

  /** One past the last time. */
  int end() {
    return first + stride * length;
  }

  /** A signal, given by the time from the horizon, on this window. */
  float[] sample(DoubleUnaryOperator signal) {
    float[] values = new float[length];
    for (int i = 0; i < stride * length; i++) {
      values[i / stride] += (float) (signal.applyAsDouble(first + i) / stride);
    }
    return values;
  }

  /** What a channel of contrast 1 adds in each state, if its top is this far below the horizon. */
  float[][] responses(double shift) {
    float[][] responses = new float[states][];
    for (int state = 0; state < states; state++) {
      double thickness = state * step;
      responses[state] = sample(time -> response(wavelet, time - shift, thickness));
    }
    return responses;
  }

  /** What a channel of contrast 1 adds at a time below its top. */
  static double response(Wavelet wavelet, double time, double thickness) {
    return wavelet.at(time) - wavelet.at(time - thickness);
  }
}
