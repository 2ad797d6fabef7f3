package org.spectrace.desktop.api.figure;

import java.util.Arrays;

/** Colours by lightness, chroma and hue in Ottosson's Oklab space, where equal steps look equal. */
final class Oklch {
  private Oklch() {}

  /** The sRGB colour, with as much of the chroma as a screen can show. Hue is in degrees. */
  static int rgb(double lightness, double chroma, double hue) {
    double[] linear = linear(lightness, chroma, hue);
    for (double less = chroma; less > 0 && !displayable(linear); less -= 0.001) {
      linear = linear(lightness, less, hue);
    }
    return encoded(linear[0]) << 16 | encoded(linear[1]) << 8 | encoded(linear[2]);
  }

  private static double[] linear(double lightness, double chroma, double hue) {
    double a = chroma * Math.cos(Math.toRadians(hue));
    double b = chroma * Math.sin(Math.toRadians(hue));
    double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return new double[] {
      4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
      -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
      -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s
    };
  }

  private static boolean displayable(double[] linear) {
    return Arrays.stream(linear).allMatch(channel -> channel >= 0 && channel <= 1);
  }

  private static int encoded(double linear) {
    double value = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    return (int) Math.round(255 * Math.max(0, Math.min(1, value)));
  }
}
