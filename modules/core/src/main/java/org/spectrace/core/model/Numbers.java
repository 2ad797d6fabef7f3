package org.spectrace.core.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

  /** A whole number of so many digits, and any lesser power of ten, is exact as a double. */
  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** The shortest plain decimal that reads back as the same value: {@code 30}, {@code 0.25}. */
  public static String exact(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** The value as a plain decimal of at most so many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Most values of a long table have a few decimals and need no rounding, which is slow.
    double limit = Math.pow(10, Math.min(digits, EXACT_DIGITS));
    double scale = 1;
    for (int decimals = 0; decimals < EXACT_DIGITS; decimals++, scale *= 10) {
      double whole = Math.rint(value * scale);
      if (Math.abs(whole) >= limit) {
        break;
      }
      if (whole / scale == value) {
        return BigDecimal.valueOf((long) whole, decimals).toPlainString();
      }
    }
    return plain(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /** The value for a message or a label: at most six significant digits. */
  public static String brief(double value) {
    return rounded(value, 6);
  }

  /** Reads a finite decimal number with a point, or gives nothing. */
  public static OptionalDouble parse(String text) {
    String trimmed = text.strip();
    double simple = simple(trimmed);
    if (!Double.isNaN(simple)) {
      return OptionalDouble.of(simple);
    }
    if (!DECIMAL.matcher(trimmed).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(trimmed);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A short number with no exponent, or NaN. One division of exact values rounds correctly. */
  private static double simple(String text) {
    boolean negative = text.startsWith("-");
    long whole = 0;
    int digits = 0;
    double scale = 1;
    boolean point = false;
    for (int at = negative ? 1 : 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter >= '0' && letter <= '9' && digits < EXACT_DIGITS) {
        whole = 10 * whole + (letter - '0');
        digits++;
        scale *= point ? 10 : 1;
      } else if (letter == '.' && !point) {
        point = true;
      } else {
        return Double.NaN;
      }
    }
    return digits == 0 ? Double.NaN : (double) whole / (negative ? -scale : scale);
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
