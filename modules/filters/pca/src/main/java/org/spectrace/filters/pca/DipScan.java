package org.spectrace.filters.pca;

import java.util.Arrays;
import org.spectrace.core.signal.Smoother;

/**
 * Measures, at every sample, how much later events come on the next trace: the lag at which a few
 * pairs of neighbours correlate best. Where none correlates well, as on a reflector that noise
 * hides, the dip is that of the clear events above and below.
 */
final class DipScan {
  /** Lags, in steps, on each side of 0. The outermost only shape the peak. */
  private static final int LAGS = 4;

  /** Times the lag squared, the handicap that settles a tie with the next cycle. */
  private static final float HANDICAP = 0.02f;

  /** The energy a sample, of a trace's total of 1, under which there is nothing to correlate. */
  private static final float QUIET = 1e-9f;

  /** The weight of the dip around, equal to that of a correlation of 0.6 on the spot. */
  private static final float BORROWED = 0.017f;

  /** Over so many steps the say of a clear event falls by 1/e. */
  private static final double INFLUENCE = 40;

  private final Steering steering;
  private final Smoother comparison;
  private final Smoother easing;
  private final float[][] products = new float[2 * LAGS + 1][];
  private final float[][] correlations = new float[2 * LAGS + 1][];
  private final float[] firstEnergy;
  private final float[] secondEnergy;
  private final float[] firstScale;
  private final float[] secondScale;
  private final float[] moved;
  private final float[] weights;
  private final float[] weighted;
  private final float[] easedWeights;
  private final float[] easedDips;
  private final double[] weightAbove;
  private final double[] dipAbove;

  DipScan(Steering steering) {
    this.steering = steering;
    comparison = steering.comparison();
    easing = steering.hann(6);
    Arrays.setAll(products, lag -> steering.newRow());
    Arrays.setAll(correlations, lag -> steering.newRow());
    firstEnergy = steering.newRow();
    secondEnergy = steering.newRow();
    firstScale = steering.newRow();
    secondScale = steering.newRow();
    moved = steering.newRow();
    weights = steering.newRow();
    weighted = steering.newRow();
    easedWeights = steering.newRow();
    easedDips = steering.newRow();
    weightAbove = new double[moved.length];
    dipAbove = new double[moved.length];
  }

  /** Adds the evidence of a trace and the next one. */
  void add(float[] first, float[] second, float weight) {
    addProducts(weight, first, first, firstEnergy);
    addProducts(weight, second, second, secondEnergy);
    int from = steering.from();
    for (int lag = -LAGS; lag <= LAGS; lag++) {
      // A loop is vectorised only if its arrays are indexed alike.
      System.arraycopy(second, from + lag * steering.step(), moved, from, steering.to() - from);
      addProducts(weight, first, moved, products[lag + LAGS]);
    }
  }

  /** Sets a row to the dip in samples a trace, 0 without evidence, and forgets the pairs. */
  void finish(float[] dips) {
    toScale(firstEnergy, firstScale);
    toScale(secondEnergy, secondScale);
    for (int lag = -LAGS; lag <= LAGS; lag++) {
      correlate(lag);
    }
    for (int i = steering.from(); i < steering.to(); i++) {
      pick(i);
    }
    easing.apply(weights, steering.from(), steering.to(), easedWeights);
    easing.apply(weighted, steering.from(), steering.to(), easedDips);
    fillIn(dips);
  }

  private static void addProducts(float weight, float[] a, float[] b, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * a[i] * b[i];
    }
  }

  private void toScale(float[] energy, float[] scale) {
    comparison.apply(energy, steering.from(), steering.to(), scale);
    Arrays.fill(energy, 0);
    for (int i = steering.from(); i < steering.to(); i++) {
      scale[i] = 1 / (float) Math.sqrt(scale[i] + QUIET);
    }
  }

  /** The correlation coefficient at a lag, placed midway between the two stretches. */
  private void correlate(int lag) {
    float[] sums = easedDips;
    comparison.apply(products[lag + LAGS], steering.from(), steering.to(), sums);
    Arrays.fill(products[lag + LAGS], 0);
    float[] correlation = correlations[lag + LAGS];
    int shift = lag * steering.step();
    int half = shift / 2;
    for (int i = steering.from(); i < steering.to(); i++) {
      correlation[i + half] = sums[i] * firstScale[i] * secondScale[i + shift];
    }
  }

  private void pick(int i) {
    int best = LAGS;
    float bestScore = 0;
    for (int row = 1; row < 2 * LAGS; row++) {
      float score = correlations[row][i] * (1 - HANDICAP * (row - LAGS) * (row - LAGS));
      if (score > bestScore) {
        bestScore = score;
        best = row;
      }
    }
    float before = correlations[best - 1][i];
    float peak = correlations[best][i];
    float after = correlations[best + 1][i];
    float bend = 2 * peak - before - after;
    weights[i] = 0;
    weighted[i] = 0;
    if (bestScore > 0.05f && bend > 1e-4f && Math.abs(after - before) < 2 * bend) {
      // The crest of a cosine through the three. A parabola's leans toward whole lags.
      float vertex = (after - before) / (2 * bend);
      float tangent = (float) Math.sqrt(bend / Math.max(4 * peak - bend, peak));
      float offset = arctangent(2 * vertex * tangent) / (2 * arctangent(tangent));
      float height = Math.min(1, peak + (after - before) * offset / 4);
      float fourth = height * height * height * height;
      weights[i] = fourth * fourth;
      weighted[i] = weights[i] * (best - LAGS + offset) * steering.step();
    }
  }

  /** Within 1% up to 60 degrees. */
  private static float arctangent(float x) {
    return 3 * x / (1 + 2 * (float) Math.sqrt(1 + x * x));
  }

  private void fillIn(float[] dips) {
    double decay = StrictMath.exp(-1 / (INFLUENCE * steering.step()));
    for (int i = steering.from(); i < steering.to(); i++) {
      weightAbove[i] = decay * weightAbove[i - 1] + weights[i];
      dipAbove[i] = decay * dipAbove[i - 1] + weighted[i];
    }
    double weightBelow = 0;
    double dipBelow = 0;
    for (int i = steering.to() - 1; i >= steering.from(); i--) {
      double around = (dipAbove[i] + dipBelow) / (weightAbove[i] + weightBelow + 1e-6);
      dips[i] = (float) ((easedDips[i] + BORROWED * around) / (easedWeights[i] + BORROWED));
      weightBelow = decay * (weightBelow + weights[i]);
      dipBelow = decay * (dipBelow + weighted[i]);
    }
  }
}
