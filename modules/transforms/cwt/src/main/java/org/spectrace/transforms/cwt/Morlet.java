package org.spectrace.transforms.cwt;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jtransforms.fft.DoubleFFT_1D;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.Taps;

/**
 * Designs the wavelet at a frequency f from its response, 2 exp(−(k(ν/f − 1))²/2) for ν from 0 to
 * Nyquist, with k = ω₀/c. Sampling the wavelet in time would instead let in negative frequencies
 * wherever the band reaches either end.
 *
 * <p>A sharp cut there would ring down the whole trace, so both cuts are smooth steps. The response
 * is within 1e-4 of the formula from f/3 to 96% of Nyquist, and half of it at 0 Hz and at Nyquist.
 * The wavelet at 0 Hz is zero.
 */
final class Morlet {
  /** The width of the cut at 0 Hz, over f. */
  private static final double LOW_CUT = 1.0 / 12;

  /** The width of the cut at Nyquist, over Nyquist. */
  private static final double HIGH_CUT = 0.01;

  /** Standard deviations beyond which a Gaussian is nothing in single precision. */
  private static final double SIGMAS = 6;

  /** The greatest sum of the magnitudes of the taps left off one end. */
  private static final double DROPPED = 1e-5;

  /** The most samples on one side of a wavelet. */
  private static final int LONGEST = 1 << 17;

  private final double sharpness;
  private final Sampling sampling;

  /** Wavelets with ω₀/c = {@code sharpness}. */
  Morlet(double sharpness, Sampling sampling) {
    this.sharpness = sharpness;
    this.sampling = sampling;
  }

  /** The wavelet at a frequency, without the taps that no trace is long enough to meet. */
  Taps taps(double frequency) {
    if (frequency == 0) {
      return new Taps(new double[1], new double[1]);
    }
    double[] lags = inTime(frequency, at -> response(frequency, at));
    return cut(lags, Math.min(reachOf(lags), sampling.count() - 1));
  }

  /** The derivative of {@link #taps} by frequency, in which the envelope narrows too. */
  Taps derivative(double frequency) {
    Taps taps = taps(frequency);
    return frequency == 0
        ? taps
        : cut(inTime(frequency, at -> responseSlope(frequency, at)), taps.reach());
  }

  private double response(double frequency, double at) {
    double ratio = at / frequency;
    double offset = sharpness * (ratio - 1);
    return 2
        * Math.exp(-offset * offset / 2)
        * step(ratio / LOW_CUT)
        * step((1 - at / sampling.nyquist()) / HIGH_CUT);
  }

  private double responseSlope(double frequency, double at) {
    double ratio = at / frequency;
    double logSlopeByRatio =
        sharpness * sharpness * (1 - ratio) + logSlopeOfStep(ratio / LOW_CUT) / LOW_CUT;
    return -response(frequency, at) * logSlopeByRatio * ratio / frequency;
  }

  /** Within 2e-4 of the normal distribution function, so that its ringing dies like a Gaussian. */
  private static double step(double x) {
    return 1 / (1 + Math.exp(-x * (1.5976 + 0.070566 * x * x)));
  }

  private static double logSlopeOfStep(double x) {
    return step(-x) * (1.5976 + 3 * 0.070566 * x * x);
  }

  /** The taps with a given response, as real and imaginary pairs by lag. */
  private double[] inTime(double frequency, DoubleUnaryOperator response) {
    int size = 4 * Integer.highestOneBit(greatestReach(frequency));
    double rate = 2 * sampling.nyquist();
    double[] values = new double[size];
    // Each cut spills a little past its end, where it wraps around.
    for (int bin = -size / 4; bin < 3 * size / 4; bin++) {
      values[Math.floorMod(bin, size)] = response.applyAsDouble(rate * bin / size) / size;
    }
    new DoubleFFT_1D(size).realForward(values);
    // The packed form keeps the last lag where the imaginary part of the first would be.
    values[1] = 0;
    return values;
  }

  /** A bound from the narrowest feature of the response. */
  private int greatestReach(double frequency) {
    double narrowest =
        Math.min(frequency * Math.min(1 / sharpness, LOW_CUT), sampling.nyquist() * HIGH_CUT);
    double reach = SIGMAS / sampling.radiansPerSample(narrowest);
    if (reach > LONGEST) {
      throw new InputException(
          "The wavelet at "
              + Unit.FREQUENCY.format(frequency, sampling.domain())
              + " would be too long to compute; ask for higher frequencies or lower cwt "
              + Cwt.OMEGA0
              + ".");
    }
    return (int) reach;
  }

  private static int reachOf(double[] lags) {
    double dropped = 0;
    for (int lag = lags.length / 2 - 1; lag > 0; lag--) {
      dropped += Math.hypot(lags[2 * lag], lags[2 * lag + 1]);
      if (dropped > DROPPED) {
        return lag;
      }
    }
    return 0;
  }

  private static Taps cut(double[] lags, int reach) {
    double[] real = new double[reach + 1];
    double[] imaginary = new double[reach + 1];
    Arrays.setAll(real, lag -> lags[2 * lag]);
    Arrays.setAll(imaginary, lag -> lags[2 * lag + 1]);
    return new Taps(real, imaginary);
  }
}
