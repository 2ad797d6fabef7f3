package org.spectrace.attributes.qfactor;

import org.spectrace.core.model.Span;
import org.spectrace.core.step.Plane;

/**
 * Q from two spectra and the time between them, wherever they come from. Fill {@link #above} and
 * {@link #below}, then call {@link #estimate}. One thread may use it.
 *
 * <p>Absorption multiplies amplitude by exp(−aν), with a = πΔt/Q. Both methods find a against the
 * effective frequencies of {@link BlurredSpectrum}, halfway between those of the two spectra.
 */
final class QEstimator {
  /** How the absorption is measured. */
  enum Method {
    /** The slope of ln(A below / A above). */
    RATIO,
    /** The fall of the mean frequency, over the spectra's variance. */
    CENTROID
  }

  /** A line fits any two points. */
  static final int FEWEST_FREQUENCIES = 3;

  /** Any weaker absorption reads as this. */
  static final double GREATEST_Q = 1000;

  /** A spectrum with less than this share of the other's peak energy is silent. */
  private static final double SILENT = 1e-8;

  /** The variance of a log ratio, in nepers², that is too small to be told from no change. */
  private static final double UNRESOLVED = 1e-6;

  /**
   * The variance of a log ratio, in nepers², that other reflections can give it as a smooth tilt,
   * for each unit of crowding. It is set on absorbers planted in field data.
   */
  private static final double TUNING = 0.25;

  /** Effective frequencies that spread less than this share of the band's are a single tone. */
  private static final double LEAST_NARROWING = 0.1;

  /**
   * The narrowing and the effective frequencies depend on each other, and settle in so many damped
   * passes.
   */
  private static final int PASSES = 4;

  private static final double DAMPING = 0.75;

  private final double[] frequencies;
  private final Method method;
  private final BlurredSpectrum above;
  private final BlurredSpectrum below;
  private final int passes;
  private final double[] weights;
  private final double[] logRatio;
  private final double[] effective;
  private double q;
  private double fit;

  /** An estimator for ascending frequencies, each blurred with a standard deviation in Hz. */
  QEstimator(double[] frequencies, double[] blur, Method method) {
    this.frequencies = frequencies;
    this.method = method;
    above = new BlurredSpectrum(frequencies, blur);
    below = new BlurredSpectrum(frequencies, blur);
    passes = above.widens() ? PASSES : 1;
    weights = new double[frequencies.length];
    logRatio = new double[frequencies.length];
    effective = new double[frequencies.length];
  }

  BlurredSpectrum above() {
    return above;
  }

  BlurredSpectrum below() {
    return below;
  }

  /** The last estimate, or 0 where there is no signal or the high frequencies gained. */
  double q() {
    return q;
  }

  /**
   * The share that absorption explains of the log ratio's variance and of that which tuning could
   * give, from 0 to 1; 0 where Q is.
   */
  double fit() {
    return fit;
  }

  /** Estimates Q between two samples of a plane, which are {@code travelTime} ms apart. */
  void estimate(Plane plane, Surroundings surroundings, int top, int base, double travelTime) {
    float[][] energies = plane.scaledEnergy();
    Span held = plane.span();
    int upper = top - held.from();
    int lower = base - held.from();
    above.read(energies, upper);
    below.read(energies, lower);
    estimate(
        travelTime,
        surroundings.crowding(energies, held.length(), upper, lower)
            + surroundings.crowding(energies, held.length(), lower, upper));
  }

  /**
   * Estimates Q for spectra {@code travelTime} ms apart.
   *
   * @param crowding the sum of the two spectra's, as {@link Surroundings} gives it
   */
  void estimate(double travelTime, double crowding) {
    q = 0;
    fit = 0;
    if (Math.min(above.peak(), below.peak()) <= SILENT * Math.max(above.peak(), below.peak())) {
      return;
    }
    for (int row = 0; row < weights.length; row++) {
      // The inverse of the log ratio's variance under white noise, so that notches count little.
      weights[row] =
          above.energy(row) * below.energy(row) / (above.energy(row) + below.energy(row));
      logRatio[row] = below.logAmplitude(row) - above.logAmplitude(row);
    }
    // Slopes are taken against f and then divided, since noise in the effective frequencies would
    // flatten a direct fit.
    double variance = covariance(frequencies, frequencies);
    double narrowing = narrowing(variance);
    double tilt = -covariance(frequencies, logRatio) / variance;
    if (!(tilt > 0) || narrowing < LEAST_NARROWING) {
      return;
    }
    double explained =
        tilt * tilt * variance / (covariance(logRatio, logRatio) + UNRESOLVED + TUNING * crowding);
    double absorption = method == Method.RATIO ? tilt / narrowing : byCentroid();
    if (absorption > 0) {
      q = Math.min(GREATEST_Q, Math.PI * travelTime / 1000 / absorption);
      fit = explained;
    }
  }

  /** The slope of effective against nominal frequency, which is v/σ². */
  private double narrowing(double variance) {
    double assumed = 0.7;
    double found = assumed;
    for (int pass = 0; pass < passes; pass++) {
      assumed += DAMPING * (found - assumed);
      for (int row = 0; row < effective.length; row++) {
        effective[row] =
            (above.effectiveFrequency(row, assumed) + below.effectiveFrequency(row, assumed)) / 2;
      }
      found = covariance(frequencies, effective) / variance;
    }
    return found;
  }

  /**
   * The centroid falls, for each unit of a, by the covariance of nominal and effective frequency.
   * Simpson's rule takes its mean over the way down.
   */
  private double byCentroid() {
    weighByAmplitude(0);
    double shift = mean(frequencies);
    double rate = covariance(frequencies, effective);
    weighByAmplitude(0.5);
    rate += 4 * covariance(frequencies, effective);
    weighByAmplitude(1);
    shift -= mean(frequencies);
    rate += covariance(frequencies, effective);
    return rate > 0 ? 6 * shift / rate : 0;
  }

  /** Sets the weights to the amplitude spectrum a share of the way from above to below. */
  private void weighByAmplitude(double share) {
    for (int row = 0; row < weights.length; row++) {
      weights[row] = Math.exp(above.logAmplitude(row) + share * logRatio[row]);
    }
  }

  private double mean(double[] values) {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * values[row];
      total += weights[row];
    }
    return sum / total;
  }

  private double covariance(double[] first, double[] second) {
    double centre = mean(first);
    double sum = 0;
    double total = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * (first[row] - centre) * second[row];
      total += weights[row];
    }
    return sum / total;
  }
}
