package org.spectrace.bodies;

import java.util.Arrays;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.table.Notes;

/**
 * The size of a rectangular bin, in m, as the user gave it.
 *
 * @param betweenInlines the distance from one row of traces to the next
 * @param betweenCrosslines the distance from one column of traces to the next
 */
public record BinSize(double betweenInlines, double betweenCrosslines) {
  private static final double LEAST = 0.001;
  private static final double MOST = 10_000;

  /**
   * Reads "25" or "25x12.5".
   *
   * @throws InputException if it is neither
   */
  public static BinSize parse(String text) {
    double[] sides =
        Stream.of(text.split("[xX×]|by", -1))
            .mapToDouble(side -> Numbers.parse(side).orElse(Double.NaN))
            .toArray();
    if (sides.length > 2 || !Arrays.stream(sides).allMatch(side -> side >= LEAST && side <= MOST)) {
      throw new InputException(
          Notes.quoted(text)
              + " is not a bin size; give the metres between traces, such as 25 or 25x12.5.");
    }
    return new BinSize(sides[0], sides[sides.length - 1]);
  }

  @Override
  public String toString() {
    return Numbers.exact(betweenInlines)
        + (betweenInlines == betweenCrosslines ? "" : "x" + Numbers.exact(betweenCrosslines));
  }
}
