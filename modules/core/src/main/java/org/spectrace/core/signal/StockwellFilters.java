package org.spectrace.core.signal;

import org.spectrace.core.model.Sampling;

/**
 * The filters of the S-transform: (2/σ√2π) e^(−n²/2σ²) e^(−iωn), for a σ of so many periods. The
 * filter at 0 Hz is zero.
 */
public final class StockwellFilters {
  /** Under 1e-6 of a Gaussian's area lies beyond so many standard deviations. */
  private static final double SIGMAS = 5;

  private final double periods;
  private final Sampling sampling;

  /** Filters whose window has a standard deviation of {@code periods} over the frequency. */
  public StockwellFilters(double periods, Sampling sampling) {
    this.periods = periods;
    this.sampling = sampling;
  }

  /** The filter at a frequency, without the taps that no trace is long enough to meet. */
  public Taps taps(double frequency) {
    if (frequency == 0) {
      return new Taps(new double[1], new double[1]);
    }
    double radians = sampling.radiansPerSample(frequency);
    double sigma = sigma(frequency);
    int reach = (int) Math.min(Math.ceil(SIGMAS * sigma), sampling.count() - 1);
    double[] real = new double[reach + 1];
    double[] imaginary = new double[reach + 1];
    for (int lag = 0; lag <= reach; lag++) {
      double weight = Math.sqrt(2 / Math.PI) / sigma * Math.exp(-Math.pow(lag / sigma, 2) / 2);
      real[lag] = weight * Math.cos(radians * lag);
      imaginary[lag] = -weight * Math.sin(radians * lag);
    }
    return new Taps(real, imaginary);
  }

  /** The derivative of {@link #taps} by frequency, in which the window narrows too. */
  public Taps derivative(double frequency) {
    Taps taps = taps(frequency);
    if (frequency == 0) {
      return taps;
    }
    double[] real = new double[taps.reach() + 1];
    double[] imaginary = new double[real.length];
    for (int lag = 0; lag < real.length; lag++) {
      double narrowing = (1 - Math.pow(lag / sigma(frequency), 2)) / frequency;
      double turning = sampling.radiansPerSample(1) * lag;
      real[lag] = narrowing * taps.real(lag) + turning * taps.imaginary(lag);
      imaginary[lag] = narrowing * taps.imaginary(lag) - turning * taps.real(lag);
    }
    return new Taps(real, imaginary);
  }

  /** In samples. */
  private double sigma(double frequency) {
    return 2 * Math.PI * periods / sampling.radiansPerSample(frequency);
  }
}
