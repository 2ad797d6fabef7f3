package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.spectrace.core.step.Output;

/** Colours for the fractions 0 to 1. Lightness changes evenly, so no false edge appears. */
public enum ColourMap {
  /** Diverging: blue troughs, white zero, red peaks. */
  BLUE_WHITE_RED("Blue, White, Red", ColourMap::diverging),
  /** Black to white. */
  GREY("Grey", t -> Oklch.rgb(0.1 + 0.9 * t, 0, 0)),
  /** Sequential: violet through teal to yellow. Chroma stays within sRGB, or bands would show. */
  LAGOON(
      "Lagoon", t -> Oklch.rgb(0.29 + 0.64 * t, 0.09 + 0.25 * Math.pow(t - 0.4, 2), 310 - 207 * t)),
  /** Sequential: black through crimson to pale yellow. */
  EMBER(
      "Ember", t -> Oklch.rgb(0.12 + 0.85 * t, 0.05 + 0.14 * Math.sin(Math.PI * t), 275 + 190 * t)),
  /** Cyclic: both ends are the same dark colour, and the middle is light. */
  WHEEL("Wheel", t -> Oklch.rgb(0.9 - 1.1 * Math.abs(t - 0.5), 0.12, 310 - 360 * t));

  /** How many {@link #distinct} colours there are before they repeat. */
  public static final int DISTINCT_COLOURS = 8;

  private static final int LEVELS = 511;

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
  private final int[] table;

  ColourMap(String title, DoubleToIntFunction colourAt) {
    this.title = title;
    table = IntStream.range(0, LEVELS).map(i -> colourAt.applyAsInt(i / (LEVELS - 1.0))).toArray();
  }

  /** The maps that fit a kind of value, the usual one first. Classes have their own colours. */
  public static List<ColourMap> suiting(Output.Scale kind) {
    return switch (kind) {
      case SIGNED -> List.of(BLUE_WHITE_RED, GREY);
      case MAGNITUDE -> List.of(EMBER, LAGOON, GREY);
      case LEVEL -> List.of(LAGOON, EMBER, GREY);
      case ANGLE -> List.of(WHEEL);
      case CLASSES -> List.of();
    };
  }

  /**
   * A colour for a class or a curve, far in hue from its neighbours', and clear on either theme.
   */
  public static Color distinct(int index) {
    int turn = Math.floorMod(index, DISTINCT_COLOURS);
    return new Color(Oklch.rgb(turn % 2 == 0 ? 0.61 : 0.73, 0.16, 255 + 135 * turn));
  }

  /** The name in a menu. */
  public String title() {
    return title;
  }

  /** The colour, as 0xRRGGBB, at a fraction; those beyond 0 and 1 get the ends. */
  public int rgb(double fraction) {
    return table[Math.max(0, Math.min(LEVELS - 1, (int) (fraction * (LEVELS - 1) + 0.5)))];
  }

  private static int diverging(double t) {
    double away = Math.abs(2 * t - 1);
    return Oklch.rgb(0.98 - 0.6 * away, 0.17 * Math.sin(0.62 * Math.PI * away), t < 0.5 ? 258 : 27);
  }
}
