package org.spectrace.core.parameter;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;

/**
 * The kind of value that a parameter takes, and its text form.
 *
 * @param <T> the value's Java type
 */
public sealed interface ParameterType<T> {
  /**
   * Reads a value.
   *
   * @throws IllegalArgumentException whose message is what was expected, such as "a whole number"
   */
  T parse(String text);

  /** Text that {@link #parse} reads back as the same value. */
  default String format(T value) {
    return String.valueOf(value);
  }

  /** The value's greatest number, or nothing if it is not made of numbers. */
  default OptionalDouble greatest(T value) {
    return OptionalDouble.empty();
  }

  private static String bounds(double min, double max) {
    return " from " + Numbers.exact(min) + " to " + Numbers.exact(max);
  }

  /** A number from {@code min} to {@code max}. */
  record Decimal(double min, double max) implements ParameterType<Double> {
    @Override
    public Double parse(String text) {
      double value = Numbers.parse(text).orElse(Double.NaN);
      if (!(value >= min && value <= max)) {
        throw new IllegalArgumentException("a number" + bounds(min, max));
      }
      return value;
    }

    @Override
    public String format(Double value) {
      return Numbers.exact(value);
    }

    @Override
    public OptionalDouble greatest(Double value) {
      return OptionalDouble.of(value);
    }
  }

  /** A whole number from {@code min} to {@code max}. */
  record Whole(int min, int max) implements ParameterType<Integer> {
    @Override
    public Integer parse(String text) {
      double value = Numbers.parse(text).orElse(Double.NaN);
      if (!(value >= min && value <= max) || value != Math.rint(value)) {
        throw new IllegalArgumentException("a whole number" + bounds(min, max));
      }
      return (int) value;
    }

    @Override
    public OptionalDouble greatest(Integer value) {
      return OptionalDouble.of(value);
    }
  }

  /** One constant of an enum, written in lower case with hyphens. */
  record Choice<E extends Enum<E>>(Class<E> options) implements ParameterType<E> {
    /** The words that may be given. */
    public List<String> words() {
      return Arrays.stream(options.getEnumConstants()).map(this::format).toList();
    }

    @Override
    public E parse(String text) {
      int index = words().indexOf(text.strip().toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new IllegalArgumentException("one of " + String.join(", ", words()));
      }
      return options.getEnumConstants()[index];
    }

    @Override
    public String format(E value) {
      return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** On or off. On the command line the option stands alone. */
  record Flag() implements ParameterType<Boolean> {
    @Override
    public Boolean parse(String text) {
      if (!text.equals("true") && !text.equals("false")) {
        throw new IllegalArgumentException("true or false");
      }
      return text.equals("true");
    }
  }

  /** {@code FROM:TO}, both ends from {@code min} to {@code max}. */
  record Interval(double min, double max) implements ParameterType<Range> {
    @Override
    public Range parse(String text) {
      String form = "FROM:TO, low to high";
      double[] ends = Series.numbersIn(text, form);
      if (ends.length != 2 || ends[0] > ends[1]) {
        throw new IllegalArgumentException(form);
      }
      if (ends[0] < min || ends[1] > max) {
        throw new IllegalArgumentException("values" + bounds(min, max));
      }
      return new Range(ends[0], ends[1]);
    }

    @Override
    public OptionalDouble greatest(Range value) {
      return OptionalDouble.of(value.to());
    }
  }

  /** A {@link Series} of numbers from {@code min} to {@code max}. */
  record Several(double min, double max) implements ParameterType<Series> {
    @Override
    public Series parse(String text) {
      Series series = Series.parse(text);
      if (series.first() < min || series.last() > max) {
        throw new IllegalArgumentException("values" + bounds(min, max));
      }
      return series;
    }

    @Override
    public OptionalDouble greatest(Series value) {
      return OptionalDouble.of(value.last());
    }
  }

  /** Any text that is not blank, such as a name. */
  record Text() implements ParameterType<String> {
    @Override
    public String parse(String text) {
      if (text.isBlank()) {
        throw new IllegalArgumentException("some text");
      }
      return text.strip();
    }
  }

  /** The path of a file to read. */
  record InputFile() implements ParameterType<Path> {
    @Override
    public Path parse(String text) {
      if (text.isBlank() || text.indexOf('\0') >= 0) {
        throw new IllegalArgumentException("the path of a file");
      }
      return Path.of(text);
    }
  }
}
