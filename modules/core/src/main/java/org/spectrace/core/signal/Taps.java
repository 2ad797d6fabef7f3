package org.spectrace.core.signal;

import java.util.Arrays;
import org.spectrace.core.model.Sampling;

/**
 * A complex filter h with h(−n) the conjugate of h(n), applied as W(t) = Σ h(n) d(t + n). Only lags
 * from 0 up are held.
 */
public final class Taps {
  private final double[] real;
  private final double[] imaginary;

  /** The two parts at lags 0, 1, 2 and so on. The imaginary part at lag 0 is taken as 0. */
  public Taps(double[] real, double[] imaginary) {
    int length = real.length;
    while (length > 1 && real[length - 1] == 0 && imaginary[length - 1] == 0) {
      length--;
    }
    this.real = Arrays.copyOf(real, length);
    this.imaginary = Arrays.copyOf(imaginary, length);
  }

  /**
   * (2/Σm) m(n) e^(−iωn): one frequency of a windowed Fourier transform, in which a unit cosine
   * reads 1.
   *
   * @param halfWindow the symmetric window m at lags from 0
   */
  public static Taps fourier(double[] halfWindow, double radiansPerSample) {
    double gain = 2 / (2 * Arrays.stream(halfWindow).sum() - halfWindow[0]);
    double[] real = new double[halfWindow.length];
    double[] imaginary = new double[halfWindow.length];
    for (int lag = 0; lag < halfWindow.length; lag++) {
      real[lag] = gain * halfWindow[lag] * Math.cos(radiansPerSample * lag);
      imaginary[lag] = -gain * halfWindow[lag] * Math.sin(radiansPerSample * lag);
    }
    return new Taps(real, imaginary);
  }

  /**
   * These taps times −2πiτ, τ being the lag in seconds: their derivative by Hz under a fixed
   * window.
   */
  public Taps timeWeighted(Sampling sampling) {
    double[] newReal = new double[real.length];
    double[] newImaginary = new double[real.length];
    for (int lag = 0; lag < real.length; lag++) {
      double weight = sampling.radiansPerSample(1) * lag;
      newReal[lag] = weight * imaginary[lag];
      newImaginary[lag] = -weight * real[lag];
    }
    return new Taps(newReal, newImaginary);
  }

  /** The greatest lag with a tap. */
  public int reach() {
    return real.length - 1;
  }

  /** The real part at a lag from 0 to the reach. */
  public double real(int lag) {
    return real[lag];
  }

  /** The imaginary part at a lag from 0 to the reach. */
  public double imaginary(int lag) {
    return imaginary[lag];
  }
}
