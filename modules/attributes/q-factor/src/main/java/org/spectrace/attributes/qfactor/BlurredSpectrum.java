package org.spectrace.attributes.qfactor;

import java.util.Arrays;

/**
 * An amplitude spectrum as a transform sees it, and the frequencies that its values really stand
 * for.
 *
 * <p>A Gaussian band of width σ about f gathers most where the spectrum is strongest, so it
 * measures absorption at the mean frequency f + δ of what it passes. Differentiating the blurred
 * spectrum A gives δ with no knowledge of the wavelet: σ² (ln A)′ = δ + (σ′/σ)(δ² + v), v being the
 * variance of what the band passes.
 */
final class BlurredSpectrum {
  /** Energy below this share of the peak is rounding, or the negative part of a distribution. */
  private static final double FLOOR = 1e-12;

  /** The most that δ may be, in σ. It holds the pull in check beside a notch. */
  private static final double GREATEST_PULL = 4;

  private final double[] frequencies;
  private final double[] blur;
  private final double[] widening;
  private final double[] energy;
  private final double[] logAmplitude;
  private final double[] logSlope;
  private double peak;

  /** A spectrum at ascending frequencies, each blurred with a standard deviation in Hz. */
  BlurredSpectrum(double[] frequencies, double[] blur) {
    this.frequencies = frequencies;
    this.blur = blur;
    energy = new double[frequencies.length];
    logAmplitude = new double[frequencies.length];
    logSlope = new double[frequencies.length];
    widening = new double[frequencies.length];
    Arrays.setAll(widening, row -> blur[row] == 0 ? 0 : slope(blur, row) / blur[row]);
  }

  /** Takes one column of energies, given as {@code [frequency][column]}. */
  void read(float[][] energies, int column) {
    peak = 0;
    for (int row = 0; row < energy.length; row++) {
      energy[row] = energies[row][column];
      peak = Math.max(peak, energy[row]);
    }
    if (peak == 0) {
      return;
    }
    for (int row = 0; row < energy.length; row++) {
      energy[row] = Math.max(energy[row] / peak, FLOOR);
      logAmplitude[row] = Math.log(energy[row]) / 2;
    }
    for (int row = 0; row < energy.length; row++) {
      logSlope[row] = slope(logAmplitude, row);
    }
  }

  /** The greatest energy that was read. At 0 the other values mean nothing. */
  double peak() {
    return peak;
  }

  /** The energy over its peak. */
  double energy(int row) {
    return energy[row];
  }

  /** The logarithm of the amplitude over its peak. */
  double logAmplitude(int row) {
    return logAmplitude[row];
  }

  /** Whether the blur changes with frequency, so that v matters. */
  boolean widens() {
    return Arrays.stream(widening).anyMatch(rate -> rate != 0);
  }

  /**
   * f + δ.
   *
   * @param narrowing v/σ²: 1 for a white spectrum and 0 for a tone
   */
  double effectiveFrequency(int row, double narrowing) {
    double sigma = blur[row];
    double pull = sigma * sigma * (logSlope[row] - widening[row] * narrowing);
    if (widening[row] != 0) {
      pull *= 2 / (1 + Math.sqrt(Math.max(0, 1 + 4 * widening[row] * pull)));
    }
    return frequencies[row]
        + Math.max(-GREATEST_PULL * sigma, Math.min(GREATEST_PULL * sigma, pull));
  }

  /** The derivative by frequency of the parabola through the three nearest values. */
  private double slope(double[] values, int row) {
    int mid = Math.max(1, Math.min(values.length - 2, row));
    double before = frequencies[mid - 1];
    double centre = frequencies[mid];
    double after = frequencies[mid + 1];
    double left = (values[mid] - values[mid - 1]) / (centre - before);
    double right = (values[mid + 1] - values[mid]) / (after - centre);
    return left + (right - left) * (2 * frequencies[row] - before - centre) / (after - before);
  }
}
