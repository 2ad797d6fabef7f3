package org.spectrace.formats.horizons;

import java.util.List;
import java.util.regex.Pattern;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.model.Range;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.Separator;

/** A CPS-3 grid: lines with keywords, then columns from the west, each from the north. */
final class Cps3 {
  static final Pattern START = Pattern.compile("\\s*+FSASCI\\b.*");

  private static final Pattern KEYWORD = Pattern.compile("\\s*+FS[A-Z]{4}\\b.*");

  /** The place of the null on the first line, after its keyword. */
  private static final int NULL_AT = 4;

  private Cps3() {}

  static Grid read(TextLines lines, List<String> head, Notes notes) {
    List<String> header =
        head.stream()
            .takeWhile(line -> GridText.isComment(line) || KEYWORD.matcher(line).matches())
            .toList();
    double[] limits = numbers(header, "FSLIMI");
    double[] counts = numbers(header, "FSNROW");
    if (limits.length < 4
        || counts.length < 2
        || !(Grid.isCount(counts[0])
            && Grid.isCount(counts[1])
            && limits[0] < limits[1]
            && limits[2] < limits[3])) {
      throw notes.refusal(
          "its CPS-3 header does not give rising X and Y ranges in FSLIMI and the rows and columns in FSNROW; export the grid again.");
    }
    int rows = (int) counts[0];
    int columns = (int) counts[1];
    Bins nodes =
        Grid.fromNorthWest(
            new Range(limits[0], limits[1]), new Range(limits[2], limits[3]), columns, rows);
    double[] steps = numbers(header, "FSXINC");
    if (steps.length >= 2
        && (differ(steps[0], nodes.rowSpacing(), columns)
            || differ(steps[1], nodes.columnSpacing(), rows))) {
      throw notes.refusal(
          "the steps in its FSXINC line do not fit its ranges and counts, as in a rotated grid; export it as an IRAP grid or as columns.");
    }
    double[] values =
        Grid.counted(GridText.numbers(lines, header.size(), notes), rows, columns, notes);
    double[] first = numbers(header, "FSASCI");
    return new Grid(
        "CPS-3 grid",
        rows,
        first.length > NULL_AT ? Grid.without(first[NULL_AT], values) : values,
        nodes,
        0,
        false,
        header);
  }

  /** Whether two steps part by half a node across the grid. */
  private static boolean differ(double stated, double found, int count) {
    return Math.abs(stated - found) * (count - 1) > found / 2;
  }

  /** What follows a keyword, with NaN for a word. */
  private static double[] numbers(List<String> header, String keyword) {
    return header.stream()
        .filter(line -> line.strip().startsWith(keyword))
        .limit(1)
        .flatMap(line -> Separator.SPACE.split(line).stream().skip(1))
        .mapToDouble(NumberStyle.PLAIN::parse)
        .toArray();
  }
}
