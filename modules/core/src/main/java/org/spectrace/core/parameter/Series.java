package org.spectrace.core.parameter;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;

/** Numbers given as a list, {@code 20,35,50}, a range, {@code 5:80:1}, or a mix of both. */
public final class Series {
  private static final String FORM = "a list such as 20,35,50 or a range such as 5:80:1";

  private final double[] values;
  private final String text;

  private Series(double[] values, String text) {
    this.values = values;
    this.text = text;
  }

  /** A list of at least one number. */
  public static Series of(double... values) {
    return parse(Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(",")));
  }

  /** The numbers from {@code from} in steps, up to and including {@code to}. */
  public static Series range(double from, double to, double step) {
    return parse(Numbers.exact(from) + ":" + Numbers.exact(to) + ":" + Numbers.exact(step));
  }

  /**
   * Reads a series. A range without a step goes by 1.
   *
   * @throws IllegalArgumentException with what was expected instead
   */
  public static Series parse(String text) {
    TreeSet<Double> values = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      double[] numbers = numbersIn(part, FORM);
      if (numbers.length > 3) {
        throw new IllegalArgumentException(FORM);
      }
      double to = numbers[Math.min(1, numbers.length - 1)];
      addRange(numbers[0], to, numbers.length == 3 ? numbers[2] : 1, values);
    }
    return new Series(
        values.stream().mapToDouble(Double::doubleValue).toArray(), text.replaceAll("\\s", ""));
  }

  /** The numbers between colons; anything else is refused as not being the given form. */
  static double[] numbersIn(String text, String form) {
    return Arrays.stream(text.split(":", -1))
        .mapToDouble(
            word -> Numbers.parse(word).orElseThrow(() -> new IllegalArgumentException(form)))
        .toArray();
  }

  private static void addRange(double from, double to, double step, Set<Double> values) {
    if (to < from || step <= 0) {
      throw new IllegalArgumentException("a range from low to high with a step above 0");
    }
    // The slack keeps an end that a rounded step misses by a hair.
    double count = Math.floor((to - from) / step + 1e-4) + 1;
    if (count + values.size() > Limits.FREQUENCIES) {
      throw new IllegalArgumentException("at most " + Limits.FREQUENCIES + " values");
    }
    for (int i = 0; i < count; i++) {
      // Decimal arithmetic, so that 0.1 taken three times is the 0.3 that a user would type.
      BigDecimal offset = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i));
      values.add(Math.min(to, BigDecimal.valueOf(from).add(offset).doubleValue()) + 0.0);
    }
  }

  /** The numbers, ascending and without repeats. */
  public double[] values() {
    return values.clone();
  }

  /** The least number. */
  public double first() {
    return values[0];
  }

  /** The greatest number. */
  public double last() {
    return values[values.length - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series series && Arrays.equals(values, series.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** The series as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
