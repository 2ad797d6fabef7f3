package org.spectrace.filters.pca;

import org.spectrace.core.model.Span;
import org.spectrace.core.signal.DotProduct;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.signal.Kernels;

/**
 * Part of a trace, less its mean and scaled to unit length. The dot product of two is the
 * covariance of the standardised traces, divisor n − 1: their correlation.
 */
final class StandardTrace {
  /** A size far from both ends of the range of floats. */
  private static final double ROOMY = 1e30;

  private final int count;
  private final float[] values;
  private double mean;
  private double norm;

  StandardTrace(int samples) {
    count = samples;
    values = new float[Kernels.padded(samples)];
  }

  /** Takes the samples from an index on. {@code ones} holds a 1 for each. */
  void load(float[] trace, int from, float[] ones) {
    System.arraycopy(trace, from, values, 0, count);
    double unit = Floats.normalise(values, 0, count, values);
    // Taking the first sample off first leaves a constant trace exactly 0.
    float first = values[0];
    subtract(first);
    float rest = (float) (DotProduct.of(values, ones, count) / count);
    subtract(rest);
    double length = Math.sqrt(DotProduct.of(values, values, count));
    float factor = length == 0 ? 0 : (float) (1 / length);
    for (int i = 0; i < count; i++) {
      values[i] *= factor;
    }
    mean = unit * ((double) first + rest);
    norm = unit * length;
  }

  /** Whether the samples vary, and so can be standardised. */
  boolean live() {
    return norm > 0;
  }

  /** The standardised samples, padded with zeros. Every load writes this same array. */
  float[] values() {
    return values;
  }

  double correlation(StandardTrace other) {
    return DotProduct.of(values, other.values, count);
  }

  /** A standardised value in the trace's own units. */
  double restored(double standard) {
    return mean + norm * standard;
  }

  /** Turns standardised samples into the trace's own units, and tapers them. */
  void restore(double[] samples, double[] taper) {
    for (int i = 0; i < count; i++) {
      samples[i] = taper[i] * restored(samples[i]);
    }
  }

  /**
   * Turns a span of standardised samples into the trace's own units. Single precision is faster,
   * and serves unless it could leave the range of floats.
   */
  void restore(float[] standard, Span span, float[] output) {
    int end = span.to();
    if (norm < 1 / ROOMY || norm > ROOMY || Math.abs(mean) > ROOMY) {
      for (int i = span.from(); i < end; i++) {
        output[i] = Floats.saturated(restored(standard[i]));
      }
      return;
    }
    float level = (float) mean;
    float gain = (float) norm;
    for (int i = span.from(); i < end; i++) {
      output[i] = level + gain * standard[i];
    }
  }

  private void subtract(float level) {
    for (int i = 0; i < count; i++) {
      values[i] -= level;
    }
  }
}
