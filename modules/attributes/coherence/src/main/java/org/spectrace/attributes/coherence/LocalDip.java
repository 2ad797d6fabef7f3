package org.spectrace.attributes.coherence;

import java.util.Arrays;
import org.spectrace.core.signal.Smoother;

/**
 * The dip in one direction: the lag at which the pairs of adjacent traces in a patch correlate
 * best. A fault parts only one pair in six, so the dip stays that of the beds.
 */
final class LocalDip {
  /**
   * The share of its correlation that the steepest lag loses, which settles a tie between cycles.
   */
  private static final float HANDICAP = 0.2f;

  private final Window window;
  private final Smoother taper;

  /** One lag more than the steepest dip on each side, to shape a peak there. */
  private final int lags;

  /** By lag, the sums of products, and then the correlations. */
  private final float[][] products;

  private final float[][] correlations;
  private final float[] nearEnergy;
  private final float[] farEnergy;
  private final float[] nearScale;
  private final float[] farScale;
  private final float[] moved;
  private final float[] bestScore;
  private final int[] best;
  private float[] near;
  private float[] far;

  LocalDip(Window window) {
    this.window = window;
    taper = window.wideTaper();
    lags = window.lags() + 1;
    products = window.newRows(2 * lags + 1);
    correlations = window.newRows(2 * lags + 1);
    nearEnergy = window.newRow();
    farEnergy = window.newRow();
    nearScale = window.newRow();
    farScale = window.newRow();
    moved = window.newRow();
    bestScore = window.newRow();
    best = new int[moved.length];
    near = window.newRow();
    far = window.newRow();
  }

  /**
   * Sets how many samples later events come on the next trace, from index {@code from} up to {@code
   * to}. It is 0 where nothing correlates.
   *
   * @param acrossRows whether the next trace is in the next row, or else in the next column
   */
  void measure(Patch patch, boolean acrossRows, int from, int to, float[] dips) {
    for (float[] row : products) {
      Arrays.fill(row, 0, patch.length(), 0);
    }
    Arrays.fill(nearEnergy, 0, patch.length(), 0);
    Arrays.fill(farEnergy, 0, patch.length(), 0);
    for (int side = -window.rowRadius(); side <= window.rowRadius(); side++) {
      boolean paired = false;
      for (int along = -window.aperture(); along <= window.aperture(); along++) {
        int row = acrossRows ? along : side;
        int column = acrossRows ? side : along;
        float[] free = near;
        near = far;
        far = free;
        patch.copyTrace(row, column, far, moved);
        if (paired && patch.has(row, column)) {
          addPair(patch.length());
        }
        paired = patch.has(row, column);
      }
    }
    correlate(from, to);
    pick(from, to, dips);
  }

  private void addPair(int length) {
    Rows.addProduct(near, near, 0, length, nearEnergy);
    Rows.addProduct(far, far, 0, length, farEnergy);
    for (int lag = -lags; lag <= lags; lag++) {
      System.arraycopy(far, lags + lag, moved, lags, length - 2 * lags);
      Rows.addProduct(near, moved, lags, length - lags, products[lags + lag]);
    }
  }

  private void correlate(int from, int to) {
    inverseRms(nearEnergy, from, to, nearScale);
    inverseRms(farEnergy, from - lags, to + lags, farScale);
    for (int lag = -lags; lag <= lags; lag++) {
      float[] correlation = correlations[lags + lag];
      taper.apply(products[lags + lag], from, to, correlation);
      System.arraycopy(farScale, from + lag, moved, from, to - from);
      Rows.multiply(correlation, nearScale, from, to, correlation);
      Rows.multiply(correlation, moved, from, to, correlation);
    }
  }

  private void inverseRms(float[] energy, int from, int to, float[] scale) {
    taper.apply(energy, from, to, scale);
    for (int i = from; i < to; i++) {
      scale[i] = 1 / (float) Math.sqrt(scale[i] + Float.MIN_NORMAL);
    }
  }

  private void pick(int from, int to, float[] dips) {
    Arrays.fill(bestScore, from, to, 0);
    Arrays.fill(best, from, to, lags);
    for (int row = 1; row < 2 * lags; row++) {
      float steepness = (float) (row - lags) / lags;
      float weight = 1 - HANDICAP * steepness * steepness;
      float[] correlation = correlations[row];
      for (int i = from; i < to; i++) {
        if (weight * correlation[i] > bestScore[i]) {
          bestScore[i] = weight * correlation[i];
          best[i] = row;
        }
      }
    }
    for (int i = from; i < to; i++) {
      float before = correlations[best[i] - 1][i];
      float after = correlations[best[i] + 1][i];
      float bend = 2 * correlations[best[i]][i] - before - after;
      float vertex = bend > 0 ? (after - before) / (2 * bend) : 0;
      dips[i] = best[i] - lags + (vertex > 1 ? 1 : vertex < -1 ? -1 : vertex);
    }
  }
}
