package org.spectrace.formats.horizons;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;

/** The numbers of a grid in text, however they are wrapped into lines. */
final class GridText {
  /** Full fields may run together, and then only a sign parts them. */
  private static final Pattern GAP = Pattern.compile("[\\s\\h,\\x1A]+|(?<=[\\d.])(?=-)");

  private static final Pattern COMMENT = Pattern.compile("\\s*+(?:[!#]|->|\\+(?: |$))");

  private GridText() {}

  /** Every number below so many lines. */
  static double[] numbers(TextLines lines, int skipped, Notes notes) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    lines.forEach(
        (line, number) -> {
          if (number > skipped && !isComment(line)) {
            cells(line).forEach(cell -> numbers.add(valueOf(cell, number, notes)));
          }
        });
    return numbers.build().toArray();
  }

  static boolean isComment(String line) {
    return line.isBlank() || COMMENT.matcher(line).lookingAt();
  }

  static Stream<String> cells(String line) {
    return GAP.splitAsStream(line).filter(cell -> !cell.isEmpty());
  }

  private static double valueOf(String cell, int line, Notes notes) {
    double value = NumberStyle.PLAIN.parse(cell);
    if (Double.isNaN(value) && !NumberStyle.meansNoValue(cell)) {
      throw notes.refusal(
          "line "
              + line
              + " has "
              + Notes.quoted(cell)
              + " where a grid value should be; correct it, or export the grid again.");
    }
    return value;
  }
}
