package org.spectrace.core.model;

/**
 * The values from one number to another, both included.
 *
 * @param from the least value
 * @param to the greatest value
 */
public record Range(double from, double to) {
  /** Checks that the ends are in order. */
  public Range {
    if (!(from <= to)) {
      throw new IllegalArgumentException("Range ends out of order: " + from + ", " + to);
    }
  }

  /** Whether the value lies inside, allowing for rounding in its last digits. */
  public boolean contains(double value) {
    double slack = 1e-9 * Math.abs(value);
    return value >= from - slack && value <= to + slack;
  }

  @Override
  public String toString() {
    return Numbers.exact(from) + ":" + Numbers.exact(to);
  }
}
