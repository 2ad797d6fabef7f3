package org.spectrace.core.signal;

/** Keeps single-precision samples in range. */
public final class Floats {
  private Floats() {}

  /** The nearest finite float. */
  public static float saturated(double value) {
    float single = (float) value;
    return Float.isInfinite(single) ? Math.copySign(Float.MAX_VALUE, single) : single;
  }

  /** Copies the first {@code count} values into double precision. */
  public static void widen(float[] values, int count, double[] into) {
    Precision.widen(values, 0, into, 0, count);
  }

  /** Sets the nearest finite floats from index {@code from} up to {@code to}. */
  public static void saturate(double[] values, int from, int to, float[] into) {
    Precision.narrow(values, from, into, from, to - from);
  }

  /** The largest magnitude from index {@code from} up to {@code to}. */
  public static float peak(float[] values, int from, int to) {
    if (to - from >= Kernels.STRIDE && Kernels.vectorised()) {
      return Float.intBitsToFloat(VectorPeak.bits(values, from, to));
    }
    int largest = 0;
    for (int i = from; i < to; i++) {
      // Magnitudes order as their bits do, and integer maxima are much the cheaper.
      largest = Math.max(largest, Float.floatToRawIntBits(values[i]) & Integer.MAX_VALUE);
    }
    return Float.intBitsToFloat(largest);
  }

  /**
   * Copies values from index {@code from} up to {@code to}, divided by the power of two that brings
   * their peak near 1. No digit changes.
   *
   * @return the divisor
   */
  public static double normalise(float[] values, int from, int to, float[] into) {
    int exponent = Math.max(-126, Math.min(126, Math.getExponent(peak(values, from, to))));
    float factor = Math.scalb(1f, -exponent);
    for (int i = from; i < to; i++) {
      into[i] = values[i] * factor;
    }
    return Math.scalb(1.0, exponent);
  }
}
