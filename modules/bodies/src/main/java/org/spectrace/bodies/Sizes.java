package org.spectrace.bodies;

import org.spectrace.core.model.Numbers;

/** Areas and volumes in words, to three digits. */
public final class Sizes {
  private static final double MILLION = 1e6;

  private Sizes() {}

  /** From square metres. */
  public static String area(double squareMetres) {
    return squareMetres < MILLION / 100
        ? Numbers.rounded(squareMetres, 3) + " square metres"
        : Numbers.rounded(squareMetres / MILLION, 3) + " square km";
  }

  /** From cubic metres: a figure, and then its range if it has one. */
  static String volume(double best, double low, double high) {
    double unit = high < MILLION / 10 ? 1 : MILLION;
    return Numbers.rounded(best / unit, 3)
        + (unit == 1 ? "" : " million")
        + " cubic metres"
        + (high - low > 1e-6 * best
            ? ", in a range from "
                + Numbers.rounded(low / unit, 3)
                + " to "
                + Numbers.rounded(high / unit, 3)
                + (unit == 1 ? "" : " million")
            : "");
  }

  static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + "%";
  }
}
