package org.spectrace.attributes.attenuation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.step.Plane;

/** The mean energy of some rows of the plane, under a Gaussian in time. */
final class BandEnergy {
  private static final double SIGMAS = 4;

  private final int firstRow;
  private final int rows;
  private final double[] weights;

  /** An average with a variance in samples², for traces of so many samples. */
  BandEnergy(int firstRow, int rows, double variance, int samples) {
    this.firstRow = firstRow;
    this.rows = rows;
    int reach = (int) Math.min(samples, Math.ceil(SIGMAS * Math.sqrt(variance)));
    double[] bell =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(lag -> Math.exp(-0.5 * lag * lag / variance))
            .toArray();
    double total = rows * Arrays.stream(bell).sum();
    weights = Arrays.stream(bell).map(weight -> weight / total).toArray();
  }

  /** How many samples an average reads on each side of its centre. */
  int reach() {
    return weights.length / 2;
  }

  Worker newWorker() {
    return new Worker();
  }

  /** The buffer for one thread. */
  final class Worker {
    private double[] sums = {};
    private int origin;
    private int length;

    /** Sums the band's rows. */
    void load(Plane plane) {
      origin = plane.span().from();
      length = plane.span().length();
      if (sums.length < length) {
        sums = new double[length];
      }
      Arrays.fill(sums, 0);
      for (int row = firstRow; row < firstRow + rows; row++) {
        float[] energy = plane.scaledEnergy()[row];
        for (int i = 0; i < length; i++) {
          sums[i] += energy[i];
        }
      }
    }

    /** The average around a sample, in the plane's scale. There is no energy beyond the trace. */
    double around(int sample) {
      int first = sample - origin - reach();
      int end = Math.min(weights.length, length - first);
      double sum = 0;
      for (int i = Math.max(0, -first); i < end; i++) {
        sum += weights[i] * sums[first + i];
      }
      // The cross terms of a signed distribution cancel first, and what is left is not negative.
      return Math.max(0, sum);
    }
  }
}
