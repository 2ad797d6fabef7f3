package org.spectrace.wells.model.files;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Units as logs spell them. */
final class Units {
  static final double FOOT = 0.3048;

  private static final String METRE = "(?:m|mt|mtrs?|met(?:re|er)s?|м|мет[её]?ры?)";
  private static final String FEET = "(?:f|ft|ftus|usft|feet|foot)";
  private static final String SECOND = "(?:s|secs?|seconds?)";
  private static final String MICROSECOND = "(?:[uµμ]|micro)" + SECOND;
  private static final String PER = "(?:/|per|p|_|)";

  private Units() {}

  /** The m in one of a unit. */
  static OptionalDouble length(String unit) {
    return factor(
        unit,
        Map.of(
            METRE,
            1.0,
            FEET,
            FOOT,
            "km",
            1000.0,
            "cm",
            0.01,
            "mm",
            0.001,
            "in|inch(?:es)?",
            0.0254,
            "0?\\.1in",
            0.00254));
  }

  /** The ms in one of a unit. */
  static OptionalDouble time(String unit) {
    return factor(unit, Map.of("(?:m|milli)" + SECOND, 1.0, SECOND, 1000.0));
  }

  /** The us/m in one of a unit. */
  static OptionalDouble slowness(String unit) {
    return factor(
        unit,
        Map.of(
            MICROSECOND + PER + METRE + "|" + SECOND + "/km", 1.0,
            MICROSECOND + PER + FEET, 1 / FOOT,
            SECOND + "/" + METRE, 1e6));
  }

  /** The m/s in one of a unit. */
  static OptionalDouble velocity(String unit) {
    return factor(
        unit,
        Map.of(
            METRE + "[/p]" + SECOND,
            1.0,
            "km/" + SECOND,
            1000.0,
            FEET + "[/p]" + SECOND,
            FOOT,
            "kft/" + SECOND,
            1000 * FOOT));
  }

  /** The kg/m3 in one of a unit. */
  static OptionalDouble density(String unit) {
    return factor(
        unit,
        Map.of(
            "kg?/?m[3³]",
            1.0,
            "(?:g|gm|gr|grams?)[/_]?(?:cc|cm?[3³]|cm|ml)|sg|t/m[3³]",
            1000.0,
            "lbm?/ft?[3³]",
            16.018463));
  }

  private static OptionalDouble factor(String unit, Map<String, Double> bySpelling) {
    String plain = unit.toLowerCase(Locale.ROOT).replaceAll("[\\s^*()\\[\\]]|\\.$", "");
    return bySpelling.entrySet().stream()
        .filter(spelling -> plain.matches(spelling.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }

  static double metresIn(WellOptions.Length unit) {
    return unit == WellOptions.Length.FT ? FOOT : 1;
  }

  /** The middle of the values that are not NaN; NaN if there is none. */
  static double median(DoubleStream values) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
