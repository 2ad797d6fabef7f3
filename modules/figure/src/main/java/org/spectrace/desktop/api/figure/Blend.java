package org.spectrace.desktop.api.figure;

import java.util.List;

/** How three values mix into one colour. */
public enum Blend {
  /** Red, green and blue lights on black: strong in all three is white. */
  RGB,
  /** Cyan, magenta and yellow inks on white: strong in all three is black. */
  CMY;

  /** The names of the three channels. */
  public List<String> channels() {
    return this == RGB ? List.of("Red", "Green", "Blue") : List.of("Cyan", "Magenta", "Yellow");
  }

  /** The colour, as 0xRRGGBB, of three strengths; those beyond 0 and 1 saturate. */
  public int rgb(double first, double second, double third) {
    int lights = level(first) << 16 | level(second) << 8 | level(third);
    return this == RGB ? lights : lights ^ 0xFFFFFF;
  }

  /** The colour of one channel alone. */
  public int rgb(int channel, double strength) {
    return rgb(
        channel == 0 ? strength : 0, channel == 1 ? strength : 0, channel == 2 ? strength : 0);
  }

  private static int level(double strength) {
    return Math.max(0, Math.min(255, (int) (255 * strength + 0.5)));
  }
}
