package org.spectrace.core.parameter;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;

/**
 * One setting, declared once as a constant:
 *
 * <pre>{@code
 * Parameter.decimal("window", "Window", 1, 1000)
 *     .in(Unit.TIME)
 *     .defaultFor(data -> data.time(128))
 *     .help("Length of the analysis window.")
 * }</pre>
 *
 * <p>A parameter without a default is optional, and its help says what leaving it out means.
 *
 * @param <T> the value's Java type
 */
public final class Parameter<T> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private final String name;
  private final String title;
  private final ParameterType<T> type;
  private final Unit unit;
  private final String help;
  private final @Nullable Function<DataShape, T> fallback;
  private final @Nullable Function<DataShape, Range> limits;

  private Parameter(
      String name,
      String title,
      ParameterType<T> type,
      Unit unit,
      String help,
      @Nullable Function<DataShape, T> fallback,
      @Nullable Function<DataShape, Range> limits) {
    this.name = checkedName(name);
    this.title = title;
    this.type = type;
    this.unit = unit;
    this.help = help;
    this.fallback = fallback;
    this.limits = limits;
  }

  /** The name, if it is lower-case words joined by hyphens, as options and step ids must be. */
  public static String checkedName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("Not lower-case words joined by hyphens: " + name);
    }
    return name;
  }

  private static <T> Parameter<T> of(String name, String title, ParameterType<T> type) {
    return new Parameter<>(name, title, type, Unit.NONE, "", null, null);
  }

  /** A number between two bounds, both allowed. */
  public static Parameter<Double> decimal(String name, String title, double min, double max) {
    return of(name, title, new ParameterType.Decimal(min, max));
  }

  /** A whole number between two bounds, both allowed. */
  public static Parameter<Integer> whole(String name, String title, int min, int max) {
    return of(name, title, new ParameterType.Whole(min, max));
  }

  /** One constant of an enum. */
  public static <E extends Enum<E>> Parameter<E> choice(
      String name, String title, Class<E> options) {
    return of(name, title, new ParameterType.Choice<>(options));
  }

  /** A switch that is off unless given. */
  public static Parameter<Boolean> flag(String name, String title) {
    return of(name, title, new ParameterType.Flag()).byDefault(false);
  }

  /** A range whose ends lie between two bounds. */
  public static Parameter<Range> range(String name, String title, double min, double max) {
    return of(name, title, new ParameterType.Interval(min, max));
  }

  /** A list or stepped range of numbers between two bounds. */
  public static Parameter<Series> series(String name, String title, double min, double max) {
    return of(name, title, new ParameterType.Several(min, max));
  }

  /** Text, such as a name. */
  public static Parameter<String> text(String name, String title) {
    return of(name, title, new ParameterType.Text());
  }

  /** A file to read. */
  public static Parameter<Path> file(String name, String title) {
    return of(name, title, new ParameterType.InputFile());
  }

  /** This parameter with a unit. */
  public Parameter<T> in(Unit newUnit) {
    return new Parameter<>(name, title, type, newUnit, help, fallback, limits);
  }

  /** This parameter with a sentence or two for the user. */
  public Parameter<T> help(String sentences) {
    return new Parameter<>(name, title, type, unit, sentences, fallback, limits);
  }

  /** The help sentences. */
  public String help() {
    return help;
  }

  /** This parameter with a fixed default. */
  public Parameter<T> byDefault(T value) {
    return defaultFor(data -> value);
  }

  /** This parameter with a default that suits the data. */
  public Parameter<T> defaultFor(Function<DataShape, T> rule) {
    return new Parameter<>(name, title, type, unit, help, rule, limits);
  }

  /**
   * This parameter with the range that a panel allows on some data, where that is narrower than its
   * bounds. The step must still check the value when it plans.
   */
  public Parameter<T> limitedFor(Function<DataShape, Range> rule) {
    return new Parameter<>(name, title, type, unit, help, fallback, rule);
  }

  /** The range that {@link #limitedFor} gives on some data, if any was declared. */
  public Optional<Range> limits(DataShape data) {
    return limits == null ? Optional.empty() : Optional.of(limits.apply(data));
  }

  /** The option's name, without the leading dashes. */
  public String name() {
    return name;
  }

  /** The label in a panel. */
  public String title() {
    return title;
  }

  /** The kind of value. */
  public ParameterType<T> type() {
    return type;
  }

  /** The value's unit. */
  public Unit unit() {
    return unit;
  }

  /** Whether this is a switch, which takes no value on the command line. */
  public boolean isFlag() {
    return type instanceof ParameterType.Flag;
  }

  /** The default on some data, or nothing for an optional parameter. */
  public Optional<T> defaultValue(DataShape data) {
    return fallback == null ? Optional.empty() : Optional.of(fallback.apply(data));
  }

  /** The default as text, or nothing for an optional parameter. */
  public Optional<String> defaultText(DataShape data) {
    return defaultValue(data).map(type::format);
  }

  /**
   * Reads a value.
   *
   * @throws InputException naming the option, what it takes and what it got
   */
  public T parse(String text) {
    try {
      return type.parse(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(this + " takes " + e.getMessage() + ", not '" + text + "'.", e);
    }
  }

  /** The option as typed, such as {@code --window}. */
  @Override
  public String toString() {
    return "--" + name;
  }
}
