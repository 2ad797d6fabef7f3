package org.spectrace.core.signal;

/** The natural logarithms of many positive, normal floats, each to within a few roundings. */
public final class Logarithm {
  private Logarithm() {}

  /** Sets the first {@code count}. Both arrays are {@link Kernels#padded}. */
  public static void natural(float[] values, int count, float[] logarithms) {
    if (Kernels.vectorised()) {
      VectorLogarithm.natural(values, count, logarithms);
    } else {
      plain(values, count, logarithms);
    }
  }

  static void plain(float[] values, int count, float[] logarithms) {
    for (int i = 0; i < count; i++) {
      logarithms[i] = (float) Math.log(values[i]);
    }
  }
}
