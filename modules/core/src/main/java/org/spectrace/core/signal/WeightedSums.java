package org.spectrace.core.signal;

/**
 * Weighted sums along a row and across rows, in a vector and a plain form. Lanes run along the
 * rows, which are {@link Kernels#padded}: a loop may read and write past {@code to}.
 */
interface WeightedSums {
  /** How many output rows {@link #across} makes in one sweep. */
  int GROUP = 4;

  /** The form that suits this runtime. */
  static WeightedSums fastest() {
    return Kernels.vectorised() ? new VectorWeightedSums() : new PlainWeightedSums();
  }

  /** {@code out[t] = Σ half[|n|] in[t + n]}, for t from {@code from} up to {@code to}. */
  void along(float[] in, float[] half, int from, int to, float[] out);

  /**
   * {@code out[k][t] = Σ weights[GROUP·i + k] in[first + i][t]}, over i below {@code count}, for
   * each k below {@link #GROUP}.
   */
  void across(float[][] in, int first, int count, float[] weights, int from, int to, float[][] out);
}
