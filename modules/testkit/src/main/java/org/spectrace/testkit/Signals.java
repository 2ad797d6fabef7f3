package org.spectrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.signal.Floats;

/** Test traces from formulas. Times are in ms from the first sample. */
public final class Signals {
  private Signals() {}

  /** A function of time, sampled. */
  public static float[] of(int count, double interval, DoubleUnaryOperator atTime) {
    float[] trace = new float[count];
    for (int i = 0; i < count; i++) {
      trace[i] = (float) atTime.applyAsDouble(i * interval);
    }
    return trace;
  }

  /** A unit cosine with a crest on the first sample. */
  public static float[] cosine(int count, double interval, double frequency) {
    return of(count, interval, time -> Math.cos(2 * Math.PI * frequency * time / 1000));
  }

  /** A unit Ricker wavelet, {@code time} ms from its centre. */
  public static double ricker(double peakFrequency, double time) {
    double square = Math.pow(Math.PI * peakFrequency * time / 1000, 2);
    return square > 25 ? 0 : (1 - 2 * square) * Math.exp(-square);
  }

  /** White Gaussian noise of unit variance. */
  public static float[] noise(int count, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    return of(count, 1, time -> random.nextGaussian());
  }

  /** The sum {@code a·x + b·y}. */
  public static float[] mix(double a, float[] x, double b, float[] y) {
    return of(x.length, 1, i -> a * x[(int) i] + b * y[(int) i]);
  }

  /** The index of the greatest value. */
  public static int indexOfMax(float[] values) {
    return IntStream.range(0, values.length)
        .reduce((best, i) -> values[i] > values[best] ? i : best)
        .orElseThrow();
  }

  /** The greatest difference between two traces. */
  public static double greatestDifference(float[] a, float[] b) {
    assertThat(a).hasSameSizeAs(b);
    return Floats.peak(mix(1, a, -1, b), 0, a.length);
  }
}
