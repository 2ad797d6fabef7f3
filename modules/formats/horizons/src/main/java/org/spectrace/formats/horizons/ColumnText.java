package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectrace.core.parameter.Values;

/** Finds the table in a text file: its separator, titles and rows, among whatever else is there. */
final class ColumnText {
  private static final int SAMPLE = 600;
  private static final int MOST_COLUMNS = 10_000;

  /** A spreadsheet's error in a row's first cell is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?!#(?:N/A|NAME\\?|(?:DIV/0|VALUE|REF|NUM|NULL)!))(?:[#@!%]|//)");

  private static final Pattern END = Pattern.compile("(?i)\\W*+(?:EO[DF]|END)?\\W*+");

  /** As in OpenWorks's "# Horizon_name____-> Top", and "# Horizon: Top". */
  private static final Pattern HEADING =
      Pattern.compile("(?i)[#@!\\s]*+horizon(?:[ _]?name)?+(?:_is)?+[\\s_.]*+(?:->|[:=])\\s*+(.+)");

  private final List<String> lines;
  private final Notes notes;
  private final Separator separator;
  private final List<List<String>> sample;
  private final int width;
  private final int[] numeric;

  private ColumnText(List<String> lines, Notes notes) {
    this.lines = lines;
    this.notes = notes;
    List<String> content = lines.stream().filter(ColumnText::isContent).toList();
    int stride = Math.max(1, content.size() / SAMPLE);
    List<String> some =
        IntStream.range(0, content.size() / stride).mapToObj(i -> content.get(i * stride)).toList();
    separator = Separator.of(some);
    sample =
        some.stream()
            .map(this::cells)
            .filter(row -> row.stream().filter(NumberStyle::couldBeNumber).count() >= 2)
            .toList();
    width = commonestWidth(sample);
    numeric =
        IntStream.range(0, width)
            .filter(
                column ->
                    2 * sample.stream().filter(row -> hasNumber(row, column)).count()
                        >= sample.size())
            .toArray();
  }

  static Table read(List<String> lines, Values options, Notes notes) {
    return new ColumnText(lines, notes).table(options);
  }

  private Table table(Values options) {
    int first =
        IntStream.range(0, lines.size())
            .filter(line -> isContent(lines.get(line)) && fits(cells(lines.get(line)), width))
            .findFirst()
            .orElse(-1);
    if (first < 0 || width > MOST_COLUMNS) {
      throw notes.refusal(
          "no picks were found; a horizon file has a row of numbers for each, such as inline, crossline and time, or is a ZMAP+ grid.");
    }
    List<String> titles = Titles.above(lines.subList(0, first), separator, width, notes);
    NumberStyle style =
        NumberStyle.of(sample.stream().flatMap(List::stream).toList(), options, notes);
    Table table = new Table("Column text", titles, style, lines.size() - first);
    List<Integer> skipped = new ArrayList<>();
    String block = "";
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      List<String> cells = isContent(line) ? cells(line) : List.of();
      if (index >= first && fits(cells, titles.size())) {
        table.add(index + 1, block, cells);
        continue;
      }
      Matcher heading = HEADING.matcher(line);
      if (heading.matches()) {
        block = heading.group(1).replaceAll("^[\"\\s]++|(?<![\",;\\s])[\",;\\s]++$", "");
      } else if (index < first ? hasTwoNumbers(cells) : isStray(line, first)) {
        skipped.add(index);
      }
    }
    reportSkipped(lines, skipped, notes);
    return table;
  }

  /** Says which lines, by index, were neither picks nor anything expected. */
  static void reportSkipped(List<String> lines, List<Integer> skipped, Notes notes) {
    if (!skipped.isEmpty()) {
      String first =
          "line " + (skipped.get(0) + 1) + ", " + Notes.quoted(lines.get(skipped.get(0))) + ",";
      notes.doubt(
          (skipped.size() == 1
                  ? first + " is"
                  : first + " and " + (skipped.size() - 1) + " more are")
              + " left out for not having the columns of the other rows; correct any that are picks.");
    }
  }

  /** Not a comment, a footer, or the titles again. */
  private boolean isStray(String line, int first) {
    return isContent(line)
        && !END.matcher(line).matches()
        && !lines.subList(0, first).contains(line);
  }

  /** Where blanks separate, a missing cell shifts the rest, so such a row cannot be trusted. */
  private boolean fits(List<String> cells, int columns) {
    if (separator == Separator.SPACE && cells.size() != columns) {
      return false;
    }
    for (int column = columns; column < cells.size(); column++) {
      if (!cells.get(column).isEmpty()) {
        return false;
      }
    }
    return hasTwoNumbers(cells);
  }

  private boolean hasTwoNumbers(List<String> cells) {
    int found = 0;
    for (int i = 0; i < numeric.length && found < 2; i++) {
      found += hasNumber(cells, numeric[i]) ? 1 : 0;
    }
    return found == 2;
  }

  private List<String> cells(String line) {
    List<String> cells = separator.split(line);
    if (separator == Separator.SPACE) {
      // A name with spaces and no quotes.
      for (int i = cells.size() - 1; i > 0; i--) {
        if (isWord(cells.get(i)) && isWord(cells.get(i - 1))) {
          cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i));
        }
      }
    }
    return cells;
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && !NumberStyle.meansNoValue(cell);
  }

  private static boolean hasNumber(List<String> cells, int column) {
    return column < cells.size() && NumberStyle.couldBeNumber(cells.get(column));
  }

  private static boolean isContent(String line) {
    String text = line.stripLeading();
    // Nearly every line starts with a digit, and is spared the pattern.
    return !text.isEmpty()
        && (Character.isDigit(text.charAt(0)) || !COMMENT.matcher(line).lookingAt());
  }

  private static int commonestWidth(List<List<String>> rows) {
    Map<Integer, Long> counts =
        rows.stream().collect(Collectors.groupingBy(List::size, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
