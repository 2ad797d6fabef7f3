package org.spectrace.desktop.api;

import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;

/**
 * Checks the text in a parameter's field. A number has declared bounds and may have limits that
 * depend on the data, and the user is told of one range that meets both.
 */
final class FieldCheck {
  /** Enough to keep a limit true, and few enough to drop what binary fractions add. */
  private static final int DIGITS = 10;

  private FieldCheck() {}

  /** A sentence that says what is wrong with some text, or an empty one. */
  static String problemWith(Parameter<?> parameter, String text, DataShape data) {
    if (text.isBlank()) {
      return "";
    }
    Range limits = parameter.limits(data).orElse(new Range(-Double.MAX_VALUE, Double.MAX_VALUE));
    double nyquist =
        parameter.unit().equals(Unit.FREQUENCY)
            ? tidy(data.sampling().nyquist())
            : Double.POSITIVE_INFINITY;
    try {
      narrowed(parameter.type(), tidy(limits.from()), Math.min(nyquist, tidy(limits.to())))
          .parse(text);
    } catch (IllegalArgumentException e) {
      String expected = String.valueOf(e.getMessage());
      boolean isRange = expected.matches(".* from \\S+ to \\S+");
      String unit = isRange ? " " + parameter.unit().symbol(data.sampling().domain()) : "";
      String reason =
          Double.isFinite(nyquist) && expected.endsWith(" to " + Numbers.exact(nyquist))
              ? " (the Nyquist limit)"
              : "";
      return parameter.title()
          + " takes "
          + (expected + unit).strip()
          + reason
          + ", not '"
          + text
          + "'.";
    }
    return "";
  }

  private static double tidy(double limit) {
    return Math.abs(limit) < Double.MAX_VALUE
        ? Double.parseDouble(Numbers.rounded(limit, DIGITS))
        : limit;
  }

  private static ParameterType<?> narrowed(ParameterType<?> type, double least, double most) {
    if (type instanceof ParameterType.Decimal number) {
      return new ParameterType.Decimal(
          /* min= */ Math.max(least, number.min()), /* max= */ Math.min(most, number.max()));
    }
    if (type instanceof ParameterType.Whole number) {
      return new ParameterType.Whole(
          (int) Math.max(Math.ceil(least), number.min()),
          (int) Math.min(Math.floor(most), number.max()));
    }
    if (type instanceof ParameterType.Interval range) {
      return new ParameterType.Interval(
          /* min= */ Math.max(least, range.min()), /* max= */ Math.min(most, range.max()));
    }
    if (type instanceof ParameterType.Several series) {
      return new ParameterType.Several(
          /* min= */ Math.max(least, series.min()), /* max= */ Math.min(most, series.max()));
    }
    return type;
  }
}
