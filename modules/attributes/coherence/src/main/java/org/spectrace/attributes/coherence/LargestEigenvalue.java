package org.spectrace.attributes.coherence;

import java.util.Arrays;

/**
 * The largest eigenvalue of a covariance matrix of trace 1 at every sample, within {@link #ERROR}.
 *
 * <p>A few power iterations run along whole rows, and give a lower bound ρ with a residual r. No
 * other eigenvalue exceeds β = √(‖C‖² − ρ²), so where ρ > β the largest is at most ρ + r²/(ρ − β)
 * (Temple's inequality). Where the bounds are still apart, as in noise, bisection closes them.
 */
final class LargestEigenvalue {
  static final double ERROR = 1e-4;

  /** The bounds may be this far apart. Their middle then leaves room for rounding. */
  private static final double GAP = ERROR;

  private static final int ITERATIONS = 5;

  /** The relative error of a sum in single precision, which the upper bound allows for. */
  private static final double ROUNDING = 1e-6;

  /** A vector with a smaller square has too few digits: the start missed every eigenvector. */
  private static final float VANISHED = 1e-25f;

  private final int size;
  private final float[] squaredNorm;
  private final float[] before;
  private final float[] between;
  private final float[] after;
  private final double[][] matrix;
  private final double[][] reduced;
  private float[][] vector;
  private float[][] image;

  /** For matrices of {@code size} rows, each entry being an array of {@code length} samples. */
  LargestEigenvalue(int size, int length) {
    this.size = size;
    squaredNorm = new float[length];
    before = new float[length];
    between = new float[length];
    after = new float[length];
    matrix = new double[size][size];
    reduced = new double[size][size];
    vector = new float[size][length];
    image = new float[size][length];
  }

  /** Takes the matrices as {@code [row][column][sample]}. A zero matrix gives 0. */
  void find(float[][][] matrices, int from, int to, float[] largest) {
    Arrays.fill(squaredNorm, from, to, 0);
    for (int m = 0; m < size; m++) {
      Rows.dot(matrices[m], matrices[m], from, to, after);
      Rows.add(after, from, to, squaredNorm);
      Arrays.fill(image[m], from, to, 1);
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      float[][] free = vector;
      vector = image;
      image = free;
      for (int m = 0; m < size; m++) {
        Rows.dot(matrices[m], vector, from, to, image[m]);
      }
    }
    Rows.dot(vector, vector, from, to, before);
    Rows.dot(vector, image, from, to, between);
    Rows.dot(image, image, from, to, after);
    for (int i = from; i < to; i++) {
      largest[i] = squaredNorm[i] > 0 ? (float) at(matrices, i) : 0;
    }
  }

  private double at(float[][][] matrices, int i) {
    // With a trace of 1, the largest eigenvalue lies between ‖C‖² and ‖C‖.
    double low = squaredNorm[i];
    double high = Math.sqrt(low);
    if (before[i] > VANISHED) {
      double rayleigh = (double) between[i] / before[i];
      double residual = (1 + ROUNDING) * after[i] / before[i] - rayleigh * rayleigh;
      double others = Math.sqrt(Math.abs((1 + ROUNDING) * squaredNorm[i] - rayleigh * rayleigh));
      low = rayleigh > low ? rayleigh : low;
      if (rayleigh > others && residual < (rayleigh - others) * (high - rayleigh)) {
        high = rayleigh + residual / (rayleigh - others);
      }
    }
    double middle = high - low > GAP ? bisect(matrices, i, low, high) : (low + high) / 2;
    return middle < 1 ? middle : 1;
  }

  private double bisect(float[][][] matrices, int i, double least, double most) {
    for (int m = 0; m < size; m++) {
      for (int n = 0; n <= m; n++) {
        matrix[m][n] = matrices[m][n][i];
      }
    }
    double low = least;
    double high = most;
    // The lower bound is usually far the better, so the trials start near it and then stride out.
    for (double stride = 0.9 * GAP; high - low > GAP; stride *= 8) {
      double trial = Math.min(low + stride, (low + high) / 2);
      if (exceedsAll(trial)) {
        high = trial;
      } else {
        low = trial;
      }
    }
    return (low + high) / 2;
  }

  /** Whether value·I − C is positive definite: elimination then meets only positive pivots. */
  private boolean exceedsAll(double value) {
    for (int m = 0; m < size; m++) {
      double[] row = reduced[m];
      double pivot = value - matrix[m][m];
      for (int n = 0; n < m; n++) {
        double[] earlier = reduced[n];
        double entry = -matrix[m][n];
        for (int k = 0; k < n; k++) {
          entry -= row[k] * earlier[k];
        }
        row[n] = entry * earlier[n];
        pivot -= row[n] * row[n];
      }
      if (!(pivot > 0)) {
        return false;
      }
      // Cholesky's factor, with the inverse of each diagonal entry.
      row[m] = 1 / Math.sqrt(pivot);
    }
    return true;
  }
}
