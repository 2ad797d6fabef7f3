package org.spectrace.filters.pca;

/** Arithmetic on vectors that hold a weight for each trace of a window. */
final class Weights {
  private Weights() {}

  static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
    for (int i = 1; i < a.length; i += 2) {
      even += a[i - 1] * b[i - 1];
      odd += a[i] * b[i];
    }
    return even + odd;
  }

  static void add(double factor, double[] weights, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * weights[i];
    }
  }

  static void scale(double factor, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= factor;
    }
  }
}
