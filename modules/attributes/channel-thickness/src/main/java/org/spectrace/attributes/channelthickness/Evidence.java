package org.spectrace.attributes.channelthickness;

import java.util.Arrays;

/** What a run of traces says about a channel. */
final class Evidence {
  /** Traces on each side over which a variance is averaged. */
  private static final int RADIUS = 3;

  /** Added to each variance, as a share of the usual one, so that no quiet patch rules. */
  private static final double SHARED_VARIANCE = 0.3;

  /** Likewise a share of the mean, as on clean data only the unfitted channel has any. */
  private static final double SHARED_MEAN_VARIANCE = 0.1;

  /** On clean models the steps between thicknesses are the only noise. */
  private static final double LEAST_VARIANCE = 1e-3;

  private final int[] run;
  private final float[][] surprises;
  private final double[] weights;

  private Evidence(int[] run, float[][] surprises, double[] weights) {
    this.run = run;
    this.surprises = surprises;
    this.weights = weights;
  }

  int[] run() {
    return run;
  }

  /** On each trace, what the bedding does not predict. */
  float[][] surprises() {
    return surprises;
  }

  /** One over the variance of that, so that faults and noisy patches count for less. */
  double[] weights() {
    return weights;
  }

  static Evidence of(int[] run, Bedding bedding, Whitening whitening) {
    float[][] surprises = new float[run.length][];
    double[] variances = new double[run.length];
    for (int i = 0; i < run.length; i++) {
      surprises[i] = bedding.surprise(run, i);
      variances[i] = whitening.variance(bedding.residual(run, i, surprises[i]));
    }
    variances[0] = variances[1];
    double[] sorted = variances.clone();
    Arrays.sort(sorted);
    double floor =
        SHARED_VARIANCE * sorted[run.length / 2]
            + SHARED_MEAN_VARIANCE * Arrays.stream(sorted).average().orElseThrow()
            + LEAST_VARIANCE;
    double[] weights = new double[run.length];
    for (int i = 0; i < run.length; i++) {
      int from = Math.max(0, i - RADIUS);
      int to = Math.min(run.length, i + RADIUS + 1);
      double sum = 0;
      for (int j = from; j < to; j++) {
        sum += variances[j];
      }
      weights[i] = 1 / (sum / (to - from) + floor);
    }
    // The first trace has only the mean to go by.
    weights[0] *= 1 - bedding.memory() * bedding.memory();
    return new Evidence(run, surprises, weights);
  }

  /** What remains once the channel that the bedding was fitted with is taken out. */
  Evidence without(Bedding bedding) {
    float[][] residuals = new float[run.length][];
    Arrays.setAll(residuals, i -> bedding.residual(run, i, surprises[i]));
    return new Evidence(run, residuals, weights);
  }
}
