package org.spectrace.core.model;

import java.util.Arrays;

/**
 * Evenly stepped inline or crossline numbers, ascending.
 *
 * @param first the least number
 * @param step the difference between neighbours, at least 1
 * @param count how many numbers there are
 */
public record Axis(int first, int step, int count) {
  /** Checks that the axis has numbers and ascends. */
  public Axis {
    if (step < 1 || count < 1) {
      throw new IllegalArgumentException("Not an axis: " + count + " numbers " + step + " apart");
    }
  }

  /**
   * The coarsest axis that holds all the numbers.
   *
   * @throws ArithmeticException if they are too far apart to count in an {@code int}
   */
  public static Axis covering(int[] numbers) {
    int least = Arrays.stream(numbers).min().orElseThrow();
    long extent = 0;
    long step = 0;
    for (int number : numbers) {
      long offset = (long) number - least;
      extent = Math.max(extent, offset);
      step = greatestCommonDivisor(offset, step);
    }
    step = Math.max(1, step);
    return new Axis(least, Math.toIntExact(step), Math.toIntExact(extent / step + 1));
  }

  /** The greatest number. */
  public int last() {
    return numberAt(count - 1);
  }

  /** The number at a position counted from 0. */
  public int numberAt(int index) {
    return first + index * step;
  }

  /** The position of a number, or -1 if it is not on the axis. */
  public int indexOf(int number) {
    long offset = (long) number - first;
    return offset < 0 || offset % step != 0 || offset / step >= count ? -1 : (int) (offset / step);
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
