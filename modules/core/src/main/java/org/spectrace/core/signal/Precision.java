package org.spectrace.core.signal;

/** Copies samples between single and double precision. */
final class Precision {
  private static final boolean VECTORISED = Kernels.vectorised() && VectorPrecision.worthwhile();

  private Precision() {}

  static void widen(float[] in, int from, double[] out, int to, int length) {
    int done = VECTORISED ? VectorPrecision.widen(in, from, out, to, length) : 0;
    for (int i = done; i < length; i++) {
      out[to + i] = in[from + i];
    }
  }

  /** Each becomes the nearest finite float. */
  static void narrow(double[] in, int from, float[] out, int to, int length) {
    int done = VECTORISED ? VectorPrecision.narrow(in, from, out, to, length) : 0;
    for (int i = done; i < length; i++) {
      out[to + i] = Floats.saturated(in[from + i]);
    }
  }
}
