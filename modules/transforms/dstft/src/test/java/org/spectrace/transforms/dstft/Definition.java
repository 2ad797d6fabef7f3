package org.spectrace.transforms.dstft;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The method as it is written, in double precision: one even grid, whole planes, a wide kernel. */
final class Definition {
  private Definition() {}

  /** D on {@code intervals + 1} rows from 0 to Nyquist, as {@code [row][sample]}. */
  static double[][] energy(float[] trace, int half, int intervals, int iterations) {
    double sigma = half / 3.0;
    double[] time = gaussian(sigma / Math.sqrt(2));
    double[] frequency = gaussian(2 * intervals / (2 * Math.sqrt(2) * Math.PI * sigma));
    double[][] s = spectrogram(trace, half, intervals);
    double[][] d = s;
    for (int pass = 0; pass < iterations; pass++) {
      double[][] ratio = combine(s, blur(d, time, frequency), (a, b) -> a == 0 ? 0 : a / b);
      d = combine(d, blur(ratio, time, frequency), (a, b) -> a * b);
    }
    return d;
  }

  private static double[][] spectrogram(float[] trace, int half, int intervals) {
    double[] window =
        IntStream.rangeClosed(-half, half)
            .mapToDouble(n -> Math.exp(-4.5 * n * n / half / half))
            .toArray();
    double gain = 2 / Arrays.stream(window).sum();
    double[][] s = new double[intervals + 1][trace.length];
    for (int row = 0; row <= intervals; row++) {
      for (int t = 0; t < trace.length; t++) {
        double real = 0;
        double imaginary = 0;
        for (int n = Math.max(-half, -t); n <= half && t + n < trace.length; n++) {
          double term = gain * window[n + half] * trace[t + n];
          real += term * Math.cos(Math.PI * row * n / intervals);
          imaginary -= term * Math.sin(Math.PI * row * n / intervals);
        }
        s[row][t] = real * real + imaginary * imaginary;
      }
    }
    return s;
  }

  private static double[][] blur(double[][] plane, double[] time, double[] frequency) {
    int last = plane.length - 1;
    int width = plane[0].length;
    double[][] out = new double[plane.length][width];
    for (int row = 0; row <= last; row++) {
      double[] mixed = new double[width + time.length];
      for (int k = 0; k < frequency.length; k++) {
        double[] source = plane[last - Math.abs(last - Math.abs(row + k - frequency.length / 2))];
        for (int t = -time.length / 2; t < width + time.length / 2; t++) {
          mixed[t + time.length / 2] +=
              frequency[k] * source[t < 0 ? -1 - t : Math.min(t, 2 * width - 1 - t)];
        }
      }
      for (int k = 0; k < time.length; k++) {
        for (int t = 0; t < width; t++) {
          out[row][t] += time[k] * mixed[t + k];
        }
      }
    }
    return out;
  }

  private static double[][] combine(double[][] a, double[][] b, DoubleBinaryOperator operator) {
    return IntStream.range(0, a.length)
        .mapToObj(
            row ->
                IntStream.range(0, a[row].length)
                    .mapToDouble(t -> operator.applyAsDouble(a[row][t], b[row][t]))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double[] gaussian(double sigma) {
    int half = (int) Math.ceil(7 * sigma);
    double[] kernel =
        IntStream.rangeClosed(-half, half)
            .mapToDouble(n -> Math.exp(-n * n / (2 * sigma * sigma)))
            .toArray();
    double total = Arrays.stream(kernel).sum();
    return Arrays.stream(kernel).map(weight -> weight / total).toArray();
  }
}
