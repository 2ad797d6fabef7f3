package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** How a four-byte header field holds its number. The standard allows only integers. */
enum WordFormat {
  INTEGER,
  IEEE,
  IBM;

  private static final int IBM_FRACTION = 0xffffff;

  double decode(int word) {
    return switch (this) {
      case INTEGER -> word;
      case IEEE -> Float.intBitsToFloat(word);
      case IBM -> FloatWords.ibmValue(word);
    };
  }

  /** Whether some value is not zero, and each such value passes a test. */
  boolean holds(DoublePredicate test, Column... columns) {
    return !Arrays.stream(columns).allMatch(Column::isZero)
        && Arrays.stream(columns)
            .allMatch(
                column ->
                    column.all(word -> word == 0 || (isNormal(word) && test.test(decode(word)))));
  }

  private boolean isNormal(int word) {
    return this != IBM || (word & IBM_FRACTION) > IBM_FRACTION >> 4;
  }

  /**
   * The format in which line or CDP numbers are whole. As integers, such words exceed a billion.
   */
  static WordFormat ofNumbers(Column... columns) {
    return Stream.of(IEEE, IBM)
        .filter(
            format ->
                format.holds(
                    value ->
                        Math.abs(value) >= 1 && Math.abs(value) <= 1e7 && value == Math.rint(value),
                    columns))
        .findFirst()
        .orElse(INTEGER);
  }

  Column wholeNumbers(Column words) {
    return this == INTEGER ? words : words.map(word -> (int) decode(word));
  }
}
