package org.spectrace.desktop.api.figure;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.spectrace.core.model.Numbers;

/** Round numbers to mark on an axis. */
public final class Ticks {
  private Ticks() {}

  /**
   * The multiples, in a range, of the finest 1-2-5 step that cuts it into at most so many parts.
   */
  public static double[] between(double low, double high, int parts, double finestStep) {
    double rough = Math.max(finestStep, (high - low) / Math.max(1, parts));
    if (!(rough > 0)) {
      return new double[] {low};
    }
    double step = step(rough);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToDouble(multiple -> multiple * step)
        .toArray();
  }

  /** The least 1-2-5 step that is as large as a positive number. */
  static double step(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    return DoubleStream.of(1, 2, 5)
        .map(multiple -> multiple * decade)
        .filter(candidate -> candidate >= rough * (1 - 1e-9))
        .findFirst()
        .orElse(10 * decade);
  }

  /** A short label, with an exponent where plain digits would run long. */
  static String label(double value, int digits) {
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-4 && size < 1e7)) {
      return Numbers.rounded(value, digits);
    }
    int exponent = (int) Math.floor(Math.log10(size) + 1e-9);
    return Numbers.rounded(value / Math.pow(10, exponent), digits) + "e" + exponent;
  }
}
