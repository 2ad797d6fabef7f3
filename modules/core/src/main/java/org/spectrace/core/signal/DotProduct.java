package org.spectrace.core.signal;

/** The sum of the products of two traces, in single precision. */
public final class DotProduct {
  private static final boolean VECTORISED = Kernels.vectorised();

  private DotProduct() {}

  /** The sum over the first {@code length} samples. Swapping the traces changes no bit. */
  public static double of(float[] a, float[] b, int length) {
    return VECTORISED ? VectorDotProduct.of(a, b, length) : plain(a, b, 0, length);
  }

  static double plain(float[] a, float[] b, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
