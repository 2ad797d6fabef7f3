package org.spectrace.desktop.api.figure;

import java.util.Optional;

/**
 * The values at the two ends of a colour bar.
 *
 * @param low the value at the start
 * @param high the value at the end, which is greater
 */
public record ColourRange(double low, double high) {
  /** Checks the order. */
  public ColourRange {
    if (!isRange(low, high)) {
      throw new IllegalArgumentException("Not a range: " + low + ":" + high);
    }
  }

  /** Reads {@code LOW:HIGH}; nothing unless they are two numbers, the lesser first. */
  public static Optional<ColourRange> parse(String text) {
    String[] ends = text.split(":", -1);
    try {
      double low = Double.parseDouble(ends[0]);
      double high = ends.length == 2 ? Double.parseDouble(ends[1]) : Double.NaN;
      return isRange(low, high) ? Optional.of(new ColourRange(low, high)) : Optional.empty();
    } catch (NumberFormatException notNumbers) {
      return Optional.empty();
    }
  }

  /** {@code LOW:HIGH} to four figures, or more where the ends are close. */
  public String brief() {
    double spare = Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low));
    int digits = 4 + (int) Math.max(0, spare);
    return Ticks.label(low, digits) + ":" + Ticks.label(high, digits);
  }

  /** {@code LOW:HIGH}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return low + ":" + high;
  }

  private static boolean isRange(double low, double high) {
    return low < high && Double.isFinite(high - low);
  }
}
