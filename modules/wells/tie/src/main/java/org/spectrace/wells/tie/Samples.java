package org.spectrace.wells.tie;

import java.util.Arrays;
import org.spectrace.core.model.Span;

/** Sums over evenly spaced values. */
final class Samples {
  private Samples() {}

  /** With no mean and unit energy; all zero if nothing varies. */
  static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
    double norm = Math.sqrt(product(centred, centred, 0));
    boolean varies = norm > 1e-9 * Math.abs(mean);
    return Arrays.stream(centred).map(value -> varies ? value / norm : 0).toArray();
  }

  /** The sum of the products of one series with another that is read some samples later. */
  static double product(double[] first, double[] second, int lag) {
    double sum = 0;
    for (int i = 0; i + lag < first.length; i++) {
      sum += first[i] * second[i + lag];
    }
    return sum;
  }

  static double correlation(double[] first, double[] second) {
    return product(standardised(first), standardised(second), 0);
  }

  /** The cosine of the angle between parts of two series; 0 if either is silent. */
  static double correlation(double[] first, double[] second, Span span) {
    double cross = 0;
    double firstEnergy = 0;
    double secondEnergy = 0;
    for (int i = span.from(); i < span.to(); i++) {
      cross += first[i] * second[i];
      firstEnergy += first[i] * first[i];
      secondEnergy += second[i] * second[i];
    }
    return cross == 0 ? 0 : cross / Math.sqrt(firstEnergy * secondEnergy);
  }

  /**
   * The real and imaginary part of the Fourier transform at one frequency.
   *
   * @param cycles per sample
   * @param origin the index of time zero
   */
  static double[] transform(double[] values, double cycles, double origin) {
    double[] sum = new double[2];
    for (int i = 0; i < values.length; i++) {
      double angle = 2 * Math.PI * cycles * (i - origin);
      sum[0] += values[i] * Math.cos(angle);
      sum[1] -= values[i] * Math.sin(angle);
    }
    return sum;
  }

  /** The greatest magnitude, passing over NaN. */
  static double peak(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
