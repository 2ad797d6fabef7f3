package org.spectrace.desktop.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.core.parameter.Series;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.model.ChainEditor;

/**
 * A parameter that is made of numbers, on one step of a chain.
 *
 * @param position the step's place in the chain
 * @param key the name that a workspace stores, such as {@code stft --window}
 * @param title the name in a list
 */
record SweptParameter(int position, String key, String title, Parameter<?> parameter) {
  static final int MOST_VALUES = 16;

  private static final int USUAL_VALUES = 6;
  private static final double[] FACTORS = {0.25, 0.5, 0.75, 1, 1.5, 2};

  /** Frequencies that far apart would leave the data's band. */
  private static final double[] FREQUENCY_FACTORS = {0.5, 0.75, 1, 1.25, 1.5, 1.75};

  /** All of a chain's, but the transform's list of frequencies, which the slider sweeps. */
  static List<SweptParameter> of(Chain chain, Steps steps) {
    List<SweptParameter> all = new ArrayList<>();
    List<String> ids = ChainEditor.ids(chain);
    for (int position = 0; position < ids.size(); position++) {
      String id = ids.get(position);
      int earlier = Collections.frequency(ids.subList(0, position), id);
      String ordinal = earlier == 0 ? "" : " " + (earlier + 1);
      for (Step step : steps.find(id).stream().toList()) {
        for (Parameter<?> parameter : step.declaration().parameters()) {
          if (isScalar(parameter) || isCompound(parameter)) {
            String title = parameter.title() + " (" + id + ordinal + ")";
            all.add(new SweptParameter(position, id + ordinal + " " + parameter, title, parameter));
          }
        }
      }
    }
    return all;
  }

  private static boolean isScalar(Parameter<?> parameter) {
    return parameter.type() instanceof ParameterType.Decimal
        || parameter.type() instanceof ParameterType.Whole;
  }

  private static boolean isCompound(Parameter<?> parameter) {
    return parameter.type() instanceof ParameterType.Interval
        || parameter.type() instanceof ParameterType.Several;
  }

  Chain setIn(Chain chain, String value) {
    return ChainEditor.replacing(
        chain, position, chain.calls().get(position).with(parameter.name(), value));
  }

  /** The value in force, written as {@link #parse} writes it; none if it is unset or bad. */
  Optional<String> valueIn(Chain chain, DataShape data) {
    return Optional.ofNullable(chain.calls().get(position).options().get(parameter.name()))
        .or(() -> parameter.defaultText(data))
        .flatMap(text -> ifValid(text, data));
  }

  /** "Window 64 ms". */
  String label(String value, Domain domain) {
    return (parameter.title() + " " + value + " " + parameter.unit().symbol(domain)).strip();
  }

  /** Values as {@link #parse} reads them. */
  String format(List<String> values) {
    return String.join(isScalar(parameter) ? ", " : "; ", values);
  }

  /**
   * Reads a list or a stepped range of numbers, or ranges and lists between semicolons.
   *
   * @throws InputException if they do not suit the parameter
   */
  List<String> parse(String text, DataShape data) {
    Stream<String> words = Arrays.stream(text.split(";", -1));
    if (isScalar(parameter)) {
      Series series = Parameter.series("values", "Values", -1e300, 1e300).parse(text);
      words = Arrays.stream(series.values()).mapToObj(Numbers::exact);
    }
    List<String> values = words.map(word -> checked(word.strip(), data)).distinct().toList();
    if (values.size() > MOST_VALUES) {
      throw new InputException(
          values.size() + " pictures would be too small; give at most " + MOST_VALUES + " values.");
    }
    return values;
  }

  /** Up to six valid values about the one in force, which is among them. */
  List<String> usualValues(Chain chain, DataShape data) {
    Optional<String> inForce = valueIn(chain, data);
    String base = inForce.filter(value -> !value.equals("0")).orElseGet(() -> typical(data));
    Stream<String> candidates;
    if (parameter.type() instanceof ParameterType.Whole whole) {
      candidates = wholeNumbers((int) Double.parseDouble(base), whole.min());
    } else {
      candidates =
          Arrays.stream(parameter.unit().equals(Unit.FREQUENCY) ? FREQUENCY_FACTORS : FACTORS)
              .mapToObj(factor -> factor == 1 ? base : scaled(base, factor));
    }
    return Stream.concat(inForce.filter("0"::equals).stream(), candidates)
        .flatMap(value -> ifValid(value, data).stream())
        .distinct()
        .limit(USUAL_VALUES)
        .toList();
  }

  /** Small counts go one by one. An odd count stays odd, since it is often a centred window. */
  private static Stream<String> wholeNumbers(int base, int least) {
    if (base <= USUAL_VALUES) {
      int first = Math.max(least, Math.min(1, base));
      return IntStream.range(first, first + USUAL_VALUES).mapToObj(Integer::toString);
    }
    return Arrays.stream(FACTORS)
        .mapToObj(factor -> Long.toString(Math.round(base * factor) | (base & 1)));
  }

  private String scaled(String value, double factor) {
    if (parameter.type() instanceof ParameterType.Decimal bounds) {
      double number = Double.parseDouble(Numbers.rounded(Double.parseDouble(value) * factor, 3));
      return Numbers.exact(Math.max(bounds.min(), Math.min(bounds.max(), number)));
    }
    return Pattern.compile("[^,:]+")
        .matcher(value)
        .replaceAll(number -> Numbers.rounded(Double.parseDouble(number.group()) * factor, 3));
  }

  /** Where to start when the parameter is unset or 0. */
  private String typical(DataShape data) {
    double value = USUAL_VALUES;
    if (parameter.unit().equals(Unit.TIME)) {
      value = data.time(64);
    } else if (parameter.unit().equals(Unit.FREQUENCY)) {
      value = data.frequency(32);
    } else if (parameter.type() instanceof ParameterType.Decimal bounds) {
      value = Math.max(bounds.min(), Math.min(1, bounds.max() / 2));
    }
    return parameter.type() instanceof ParameterType.Interval
        ? new Range(value / 2, value * 1.5).toString()
        : Numbers.exact(value);
  }

  private Optional<String> ifValid(String value, DataShape data) {
    try {
      return Optional.of(checked(value, data));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private String checked(String value, DataShape data) {
    List<Parameter<?>> alone = List.of(parameter);
    return FieldTitles.of(alone)
        .during(() -> Values.of(alone, Map.of(parameter.name(), value), data))
        .asText()
        .getOrDefault(parameter.name(), value);
  }
}
