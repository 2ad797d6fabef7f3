package org.spectrace.desktop.api.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/** The numbers along one side of a section. They need not be evenly spaced. */
public final class Ruler {
  /** A mark at a fractional index. */
  record Tick(double index, String label) {}

  private static final int DIGITS = 10;

  private final String title;
  private final String unit;
  private final double[] values;
  private final boolean even;

  private Ruler(String title, String unit, double[] values) {
    this.title = title;
    this.unit = unit;
    this.values = values;
    double step = values.length > 1 ? values[1] - values[0] : 0;
    even =
        step != 0
            && IntStream.range(1, values.length)
                .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < 1e-6 * Math.abs(step));
  }

  /**
   * A ruler with a number at each index.
   *
   * @param unit a symbol, or empty for plain numbers
   */
  public static Ruler of(String title, String unit, int count, IntToDoubleFunction valueAt) {
    return new Ruler(title, unit, IntStream.range(0, count).mapToDouble(valueAt).toArray());
  }

  /** The time or depth of each sample. */
  public static Ruler of(Sampling sampling) {
    Domain domain = sampling.domain();
    return of(domain.axisTitle(), Unit.TIME.symbol(domain), sampling.count(), sampling::timeAt);
  }

  /** The numbers of a cube's inlines or crosslines. */
  public static Ruler of(String title, Axis numbers) {
    return of(title, "", numbers.count(), numbers::numberAt);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ruler ruler
        && label().equals(ruler.label())
        && Arrays.equals(values, ruler.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** How many numbers there are. */
  public int count() {
    return values.length;
  }

  boolean hasUnit() {
    return !unit.isEmpty();
  }

  /** The title with its unit, such as "Time (ms)". */
  public String label() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  /** The place at an index, such as "Inline 1300" or "1204 ms". */
  public String describe(int index) {
    String number = Numbers.rounded(values[index], DIGITS);
    return unit.isEmpty() ? title + " " + number : number + " " + unit;
  }

  /** Marks between two fractional indices: at round values if even, else at round indices. */
  List<Tick> ticks(double from, double to, int parts) {
    double first = Math.max(0, from);
    double last = Math.min(values.length - 1, to);
    if (!even) {
      return Arrays.stream(Ticks.between(first, last, parts, 1))
          .mapToObj(
              index -> new Tick(index, Numbers.rounded(values[(int) Math.round(index)], DIGITS)))
          .toList();
    }
    double step = values[1] - values[0];
    double one = values[0] + first * step;
    double other = values[0] + last * step;
    return Arrays.stream(
            Ticks.between(Math.min(one, other), Math.max(one, other), parts, Math.abs(step)))
        .mapToObj(value -> new Tick((value - values[0]) / step, Numbers.rounded(value, DIGITS)))
        .toList();
  }
}
