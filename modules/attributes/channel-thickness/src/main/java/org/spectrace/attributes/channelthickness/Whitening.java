package org.spectrace.attributes.channelthickness;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The inverse of the covariance in time of what the bedding leaves unpredicted. It makes the fit
 * trust the frequencies at which the bedding is steadiest.
 */
final class Whitening {
  /** White noise added, as a share of the spectrum's peak: the wavelet is never exact. */
  private static final double DAMPING = 0.04;

  private final float[][] inverse;
  private final double freeValues;

  /** From some residuals, which count alike whatever their strength. */
  Whitening(List<float[]> residuals, FitWindow window) {
    int length = window.length();
    double[] correlation = new double[length];
    correlation[0] = 1;
    for (float[] residual : residuals) {
      double energy = dot(residual, residual) + Float.MIN_NORMAL;
      for (int lag = 0; lag < length; lag++) {
        for (int k = lag; k < length; k++) {
          correlation[lag] += residual[k] * residual[k - lag] / energy;
        }
      }
    }
    DMatrixRMaj covariance = new DMatrixRMaj(length, length);
    for (int i = 0; i < length; i++) {
      for (int j = 0; j < length; j++) {
        double periods = (i - j) * window.stride() / window.period();
        double taper = Math.exp(-periods * periods / 2);
        covariance.set(i, j, taper * correlation[Math.abs(i - j)] / correlation[0]);
      }
    }
    double added = DAMPING * spectralPeak(covariance);
    for (int i = 0; i < length; i++) {
      covariance.add(i, i, added);
    }
    CommonOps_DDRM.invert(covariance);
    freeValues = length - added * CommonOps_DDRM.trace(covariance);
    inverse = new float[length][length];
    for (int i = 0; i < length * length; i++) {
      inverse[i / length][i % length] = (float) covariance.get(i);
    }
  }

  private static double spectralPeak(DMatrixRMaj covariance) {
    int length = covariance.numCols;
    double peak = 1;
    for (int bin = 0; bin <= length; bin++) {
      double power = 1;
      for (int lag = 1; lag < length; lag++) {
        power += 2 * covariance.get(0, lag) * Math.cos(Math.PI * bin * lag / length);
      }
      peak = Math.max(peak, power);
    }
    return peak;
  }

  /** The inverse covariance times a signal. */
  float[] weigh(float[] signal) {
    return combine(signal, inverse);
  }

  /** The variance of which a residual is one sample. */
  double variance(float[] residual) {
    return dot(residual, weigh(residual)) / freeValues;
  }

  /** The sum of some rows, each times its factor. */
  static float[] combine(float[] factors, float[][] rows) {
    float[] sum = new float[rows[0].length];
    for (int i = 0; i < factors.length; i++) {
      float factor = factors[i];
      float[] row = rows[i];
      for (int k = 0; k < sum.length; k++) {
        sum[k] += factor * row[k];
      }
    }
    return sum;
  }

  static double dot(float[] a, float[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
