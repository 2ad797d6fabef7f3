package org.spectrace.desktop.api.figure;

import java.util.stream.IntStream;
import org.spectrace.core.step.Output;

/**
 * How values become colours.
 *
 * @param kind the kind of value
 * @param map the colours, which classes do not use
 * @param low the value at the start of the map
 * @param high the value at its end
 */
public record ColourScale(Output.Scale kind, ColourMap map, double low, double high) {
  private static final int[] CLASS_COLOURS =
      IntStream.range(0, ColourMap.DISTINCT_COLOURS)
          .map(i -> ColourMap.distinct(i).getRGB())
          .toArray();

  /**
   * The usual colours for a section.
   *
   * @param clip the percentage of its values, zeros aside, that the colours span
   */
  public static ColourScale fitting(Section section, double clip) {
    Output.Scale kind = section.output().scale();
    ColourMap map =
        ColourMap.suiting(kind).stream()
            .filter(any -> !section.isUsuallyGrey())
            .findFirst()
            .orElse(ColourMap.GREY);
    Quantiles values = section.quantiles();
    double share = clip / 100;
    double top = values.at(share) > 0 ? values.at(share) : 1;
    return switch (kind) {
      case SIGNED ->
          new ColourScale(kind, map, -top, top)
              .spanning(values.oneSigned(share).orElse(new ColourRange(-top, top)), section);
      case MAGNITUDE -> new ColourScale(kind, map, 0, top);
      case ANGLE -> new ColourScale(kind, map, -180, 180);
      case CLASSES -> new ColourScale(kind, map, 0, Math.max(0, values.at(1)));
      case LEVEL -> {
        double low = values.at((1 - share) / 2);
        double high = values.at((1 + share) / 2);
        double margin = high > low ? 0 : Math.max(0.5, Math.abs(low) / 100);
        yield new ColourScale(kind, map, low - margin, high + margin);
      }
    };
  }

  /**
   * The usual colours of a section over a range. On a map of one sign they are sequential, since
   * the white of diverging colours would be read as 0.
   */
  ColourScale spanning(ColourRange range, Section section) {
    if (kind != Output.Scale.SIGNED || !section.isMap()) {
      return with(range);
    }
    return with(range)
        .with(range.low() * range.high() < 0 ? ColourMap.BLUE_WHITE_RED : ColourMap.LAGOON);
  }

  /** This scale with other colours. */
  public ColourScale with(ColourMap other) {
    return new ColourScale(kind, other, low, high);
  }

  /** This scale over other values. */
  public ColourScale with(ColourRange range) {
    return new ColourScale(kind, map, range.low(), range.high());
  }

  /** The values at the two ends. Classes may have none. */
  public ColourRange range() {
    return new ColourRange(low, high);
  }

  /** How far along the map a value lies: 0 at the start and 1 at the end. */
  public double fraction(double value) {
    return (value - low) / (high - low);
  }

  /** Whether a value stands for nothing: a hole, a level without signal, or class 0. */
  public boolean isBlank(float value) {
    return Float.isNaN(value)
        || (value == 0 && (kind == Output.Scale.LEVEL || kind == Output.Scale.CLASSES));
  }

  /** The colour of a value that is not blank, in the low 24 bits. */
  public int rgb(float value) {
    return kind == Output.Scale.CLASSES
        ? CLASS_COLOURS[Math.floorMod(Math.round(value) - 1, CLASS_COLOURS.length)]
        : map.rgb(fraction(value));
  }
}
