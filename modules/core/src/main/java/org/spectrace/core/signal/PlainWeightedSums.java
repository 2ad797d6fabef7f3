package org.spectrace.core.signal;

import java.util.Arrays;

/** The weighted sums without the Vector API. */
final class PlainWeightedSums implements WeightedSums {
  @Override
  public void along(float[] in, float[] half, int from, int to, float[] out) {
    Arrays.fill(out, from, to, 0);
    for (int lag = 1 - half.length; lag < half.length; lag++) {
      float weight = half[Math.abs(lag)];
      for (int t = from; t < to; t++) {
        out[t] += weight * in[t + lag];
      }
    }
  }

  @Override
  public void across(
      float[][] in, int first, int count, float[] weights, int from, int to, float[][] out) {
    for (int k = 0; k < GROUP; k++) {
      float[] sum = out[k];
      Arrays.fill(sum, from, to, 0);
      for (int i = 0; i < count; i++) {
        float weight = weights[GROUP * i + k];
        float[] row = in[first + i];
        for (int t = from; t < to; t++) {
          sum[t] += weight * row[t];
        }
      }
    }
  }
}
