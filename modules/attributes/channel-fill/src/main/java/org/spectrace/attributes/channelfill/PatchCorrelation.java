package org.spectrace.attributes.channelfill;

import java.util.Objects;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Neighbourhood;
import org.spectrace.core.step.TraceWorker;

/**
 * Correlates peak amplitude with falling peak frequency over a patch of traces, at equal times.
 * Each trace counts by its peak energy, since the peak frequency of a faint one is mostly noise.
 */
final class PatchCorrelation implements TraceWorker {
  private static final int FREQUENCY = 0;
  private static final int AMPLITUDE = 1;

  /** Any two points lie on a line. */
  private static final int FEWEST_TRACES = 3;

  /** Variation below this share of the mean fades the result, so that a uniform bed reads 0. */
  private static final double NEGLIGIBLE = 1e-3;

  private final int rowRadius;
  private final int columnRadius;
  private final float[][] frequencies;
  private final float[][] amplitudes;

  PatchCorrelation(int rowRadius, int columnRadius) {
    this.rowRadius = rowRadius;
    this.columnRadius = columnRadius;
    frequencies = new float[(2 * rowRadius + 1) * (2 * columnRadius + 1)][];
    amplitudes = new float[frequencies.length][];
  }

  @Override
  public void compute(Neighbourhood input, Span span, float[][] outputs) {
    int traces = 0;
    for (int row = -rowRadius; row <= rowRadius; row++) {
      for (int column = -columnRadius; column <= columnRadius; column++) {
        float[] frequency = input.channel(FREQUENCY, row, column);
        float[] amplitude = input.channel(AMPLITUDE, row, column);
        if (frequency != null && amplitude != null) {
          frequencies[traces] = frequency;
          amplitudes[traces++] = amplitude;
        }
      }
    }
    float[] own = Objects.requireNonNull(input.channel(AMPLITUDE, 0, 0));
    for (int sample = span.from(); sample < span.to(); sample++) {
      outputs[0][sample] = own[sample] == 0 ? 0 : (float) correlation(traces, sample);
    }
  }

  private double correlation(int traces, int sample) {
    int live = 0;
    double weights = 0;
    double sumA = 0;
    double sumF = 0;
    double sumAa = 0;
    double sumFf = 0;
    double sumAf = 0;
    for (int trace = 0; trace < traces; trace++) {
      double a = amplitudes[trace][sample];
      double f = frequencies[trace][sample];
      double weight = a * a;
      live += a > 0 ? 1 : 0;
      weights += weight;
      sumA += weight * a;
      sumF += weight * f;
      sumAa += weight * a * a;
      sumFf += weight * f * f;
      sumAf += weight * a * f;
    }
    if (live < FEWEST_TRACES || sumF == 0) {
      return 0;
    }
    // Variances and covariance, each as a share of the product of the means.
    double varianceA = weights * sumAa / (sumA * sumA) - 1;
    double varianceF = weights * sumFf / (sumF * sumF) - 1;
    double covariance = weights * sumAf / (sumA * sumF) - 1;
    double floor = NEGLIGIBLE * NEGLIGIBLE;
    return -covariance / Math.sqrt((varianceA + floor) * (varianceF + floor));
  }
}
