package org.spectrace.core.parameter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/** Checked values for a list of parameters, defaults filled in. */
public final class Values {
  /** No parameter has a value beyond its fixed default. */
  public static final Values NONE = new Values(Map.of(), DataShape.TYPICAL);

  private final Map<String, String> texts;
  private final DataShape data;

  private Values(Map<String, String> texts, DataShape data) {
    this.texts = texts;
    this.data = data;
  }

  /**
   * Checks options that do not depend on any data, such as a reader's or a model's.
   *
   * @param options text by parameter name
   * @throws InputException for an unknown option or a bad value
   */
  public static Values of(List<Parameter<?>> parameters, Map<String, String> options) {
    return resolve(parameters, options, DataShape.TYPICAL);
  }

  /**
   * Checks options for use on some data.
   *
   * @param options text by parameter name
   * @throws InputException for an unknown option, a bad value or a frequency above Nyquist
   */
  public static Values of(
      List<Parameter<?>> parameters, Map<String, String> options, DataShape data) {
    Values values = resolve(parameters, options, data);
    for (Parameter<?> parameter : parameters) {
      if (parameter.unit().equals(Unit.FREQUENCY)) {
        values.checkNyquist(parameter);
      }
    }
    return values;
  }

  private static Values resolve(
      List<Parameter<?>> parameters, Map<String, String> options, DataShape data) {
    for (String name : options.keySet()) {
      if (parameters.stream().noneMatch(parameter -> parameter.name().equals(name))) {
        String known =
            parameters.stream().map(Parameter::toString).collect(Collectors.joining(", "));
        throw new InputException(
            "--"
                + name
                + " is not an option here; "
                + (known.isEmpty() ? "there are none." : "the options are " + known + "."));
      }
    }
    Map<String, String> texts = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      Optional.ofNullable(options.get(parameter.name()))
          .or(() -> parameter.defaultText(data))
          .map(text -> canonical(parameter, text))
          .filter(text -> !parameter.isFlag() || text.equals("true"))
          .ifPresent(text -> texts.put(parameter.name(), text));
    }
    return new Values(Collections.unmodifiableMap(texts), data);
  }

  private static <T> String canonical(Parameter<T> parameter, String text) {
    return parameter.type().format(parameter.parse(text));
  }

  private <T> void checkNyquist(Parameter<T> parameter) {
    Sampling sampling = data.sampling();
    double greatest = find(parameter).map(v -> parameter.type().greatest(v).orElse(0)).orElse(0.0);
    if (greatest > sampling.nyquist() * (1 + 1e-9)) {
      Domain domain = sampling.domain();
      throw new InputException(
          parameter
              + " asks for "
              + Unit.FREQUENCY.format(greatest, domain)
              + ", above the Nyquist limit of data sampled at "
              + Unit.TIME.format(sampling.interval(), domain)
              + "; stay at or below "
              + Unit.FREQUENCY.format(sampling.nyquist(), domain)
              + ".");
    }
  }

  /** The value of a parameter that has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> new IllegalStateException(parameter + " is optional: use find"));
  }

  /** The value of an optional parameter, if it was given. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    String text = texts.get(parameter.name());
    return text == null ? parameter.defaultValue(data) : Optional.of(parameter.parse(text));
  }

  /** Every value as text, by name, in declared order. Switches that are off are left out. */
  public Map<String, String> asText() {
    return texts;
  }
}
