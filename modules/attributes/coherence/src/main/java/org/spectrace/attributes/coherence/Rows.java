package org.spectrace.attributes.coherence;

/**
 * Loops along time, from index {@code from} up to {@code to}. The compiler vectorises them because
 * they are simple and index all arrays alike. A sample's result does not depend on the bounds.
 */
final class Rows {
  private Rows() {}

  static void multiply(float[] a, float[] b, int from, int to, float[] product) {
    for (int i = from; i < to; i++) {
      product[i] = a[i] * b[i];
    }
  }

  static void scale(float[] row, float factor, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] *= factor;
    }
  }

  static void add(float[] row, int from, int to, float[] sum) {
    for (int i = from; i < to; i++) {
      sum[i] += row[i];
    }
  }

  static void addProduct(float[] a, float[] b, int from, int to, float[] sum) {
    for (int i = from; i < to; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  /** Sets the sum over k of a[k] b[k]. */
  static void dot(float[][] a, float[][] b, int from, int to, float[] sum) {
    multiply(a[0], b[0], from, to, sum);
    for (int k = 1; k < a.length; k++) {
      addProduct(a[k], b[k], from, to, sum);
    }
  }
}
