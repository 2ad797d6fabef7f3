package org.spectrace.core.signal;

import java.util.Arrays;

/**
 * A symmetric moving average of unit sum, along a row. It holds no state, so threads may share it.
 */
public final class Smoother {
  private final WeightedSums sums;
  private final float[] half;

  /** A smoother with weights in these proportions at lags 0, ±1, ±2 and so on. */
  public Smoother(double[] halfWindow) {
    this(halfWindow, WeightedSums.fastest());
  }

  Smoother(double[] halfWindow, WeightedSums sums) {
    this.sums = sums;
    double total = 2 * Arrays.stream(halfWindow).sum() - halfWindow[0];
    half = new float[halfWindow.length];
    for (int lag = 0; lag < half.length; lag++) {
      half[lag] = (float) (halfWindow[lag] / total);
    }
  }

  /** How many samples are read on each side of an output sample. */
  public int reach() {
    return half.length - 1;
  }

  /**
   * Sets {@code out} from index {@code from} up to {@code to}, and may spoil its padding after
   * that.
   *
   * @param in another array, indexed alike, with the reach to spare on both sides and {@link
   *     Kernels#padded} beyond it
   */
  public void apply(float[] in, int from, int to, float[] out) {
    sums.along(in, half, from, to, out);
  }
}
