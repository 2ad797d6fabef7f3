package org.spectrace.desktop.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.core.parameter.Values;

/** Checks the text in a parameter's field. */
final class FieldCheck {
  private FieldCheck() {}

  /** A sentence that says what is wrong with some text, or an empty one. */
  static String problemWith(Parameter<?> parameter, String text, DataShape data) {
    try {
      if (!text.isBlank()) {
        Values.of(List.of(parameter), Map.of(parameter.name(), text), data);
      }
      return "";
    } catch (InputException e) {
      return outsideBand(parameter, text, data.sampling())
          .orElseGet(() -> FieldTitles.of(List.of(parameter)).in(String.valueOf(e.getMessage())));
    }
  }

  /** A frequency has its declared range and the Nyquist limit; this states them as one range. */
  private static Optional<String> outsideBand(
      Parameter<?> parameter, String text, Sampling sampling) {
    if (!parameter.unit().equals(Unit.FREQUENCY)) {
      return Optional.empty();
    }
    double nyquist = Math.floor(1000 * sampling.nyquist() + 1e-6) / 1000;
    try {
      upTo(nyquist, parameter.type()).parse(text);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      String expected = String.valueOf(e.getMessage());
      String limit =
          expected.endsWith(" to " + Numbers.exact(nyquist))
              ? " " + Unit.FREQUENCY.symbol(sampling.domain()) + " (the Nyquist limit)"
              : "";
      return Optional.of(
          parameter.title() + " takes " + expected + limit + ", not '" + text + "'.");
    }
  }

  private static ParameterType<?> upTo(double limit, ParameterType<?> type) {
    if (type instanceof ParameterType.Decimal number && number.min() <= limit) {
      return new ParameterType.Decimal(number.min(), Math.min(limit, number.max()));
    }
    if (type instanceof ParameterType.Whole number && number.min() <= limit) {
      return new ParameterType.Whole(number.min(), (int) Math.min(limit, number.max()));
    }
    if (type instanceof ParameterType.Interval range && range.min() <= limit) {
      return new ParameterType.Interval(range.min(), Math.min(limit, range.max()));
    }
    if (type instanceof ParameterType.Several series && series.min() <= limit) {
      return new ParameterType.Several(series.min(), Math.min(limit, series.max()));
    }
    return type;
  }
}
