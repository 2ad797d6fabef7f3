package org.spectrace.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectrace.core.io.TextLines;

/** Finds the table in a text file: its separator, titles and rows, among whatever else is there. */
public final class TableReader {
  private static final int SAMPLE = 600;
  private static final int MOST_COLUMNS = 10_000;

  /** A spreadsheet's error in a row's first cell is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?!#(?:N/A|NAME\\?|(?:DIV/0|VALUE|REF|NUM|NULL)!))(?:[#@!%]|//)");

  private static final Pattern END = Pattern.compile("(?i)\\W*+(?:EO[DF]|END)?\\W*+");

  /** Petrel's marks. Nothing above one is a row, whatever numbers it has. */
  private static final Pattern END_OF_HEADER = Pattern.compile("(?i)\\W*+(?:EOH|END HEADER)\\W*+");

  private static final int MOST_HEADER_LINES = 5000;

  private final TextLines lines;
  private final TableKind kind;
  private final int headerEnd;
  private final Separator separator;
  private final List<List<String>> sample;
  private final int width;
  private final int[] numeric;

  private TableReader(TextLines lines, TableKind kind) {
    this.lines = lines;
    this.kind = kind;
    List<String> head = lines.head(MOST_HEADER_LINES);
    headerEnd =
        IntStream.rangeClosed(1, head.size())
            .filter(number -> END_OF_HEADER.matcher(head.get(number - 1)).matches())
            .findFirst()
            .orElse(0);
    List<String> some = new Spread().of(lines, headerEnd);
    separator = Separator.of(some, kind.leastNumbers());
    sample =
        some.stream()
            .map(this::cells)
            .filter(
                row ->
                    row.stream().filter(NumberStyle::couldBeNumber).count() >= kind.leastNumbers())
            .toList();
    width = commonestWidth(sample);
    numeric =
        IntStream.range(0, width)
            .filter(column -> mostRows(row -> hasNumber(row, column)))
            .toArray();
  }

  /**
   * The table of a file, which has no rows if none is found. The caller says what its {@link
   * Table#strays} mean.
   *
   * @param mark the value of {@link NumberStyle#DECIMAL}, if the user gave one
   * @throws org.spectrace.core.model.InputException if the titles do not fit the rows
   */
  public static Table read(
      TextLines lines, TableKind kind, Optional<NumberStyle.Mark> mark, Notes notes) {
    return new TableReader(lines, kind).table(mark, notes);
  }

  private Table table(Optional<NumberStyle.Mark> mark, Notes notes) {
    int first =
        lines.find(
            (line, number) -> number > headerEnd && isContent(line) && fits(cells(line), width));
    if (first == 0 || width > MOST_COLUMNS) {
      return new Table(List.of(), NumberStyle.PLAIN, 0, rows -> {});
    }
    List<String> header = lines.head(Math.min(first - 1, MOST_HEADER_LINES));
    int names =
        (int)
            IntStream.range(0, numeric[0])
                .takeWhile(
                    column -> mostRows(row -> column < row.size() && !row.get(column).isEmpty()))
                .count();
    List<String> titles = new Titles(kind, separator, width, names).in(header, notes);
    NumberStyle style = NumberStyle.of(sample.stream().flatMap(List::stream).toList(), mark, notes);
    Set<String> repeatable = Set.copyOf(header);
    return new Table(
        titles,
        style,
        lines.count(),
        rows ->
            lines.forEach(
                (line, number) -> {
                  List<String> cells = isContent(line) ? cells(line) : List.of();
                  if (number >= first && fits(cells, titles.size())) {
                    rows.row(number, cells);
                  } else if (kind.isRemark().test(line)) {
                    rows.remark(line);
                  } else if (number < first
                      ? number > headerEnd && hasEnoughNumbers(cells)
                      : isStray(line, repeatable)) {
                    rows.stray(number, line);
                  }
                }));
  }

  /** Lines of content from all through a file, evenly apart. */
  private static final class Spread {
    private final List<String> some = new ArrayList<>();
    private int stride = 1;
    private int seen;

    List<String> of(TextLines lines, int after) {
      lines.forEach(
          (line, number) -> {
            if (number > after && isContent(line) && seen++ % stride == 0) {
              add(line);
            }
          });
      return some;
    }

    /** Thins by three, as rows of two kinds often alternate. */
    private void add(String line) {
      some.add(line);
      if (some.size() == 3 * SAMPLE) {
        for (int i = 0; i < SAMPLE; i++) {
          some.set(i, some.get(3 * i));
        }
        some.subList(SAMPLE, some.size()).clear();
        stride *= 3;
      }
    }
  }

  private boolean mostRows(Predicate<List<String>> test) {
    return 2 * sample.stream().filter(test).count() >= sample.size();
  }

  /** Not a comment, a footer, or the titles again. */
  private static boolean isStray(String line, Set<String> header) {
    return isContent(line) && !END.matcher(line).matches() && !header.contains(line);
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
    return hasEnoughNumbers(cells);
  }

  private boolean hasEnoughNumbers(List<String> cells) {
    int found = 0;
    for (int i = 0; i < numeric.length && found < kind.leastNumbers(); i++) {
      found += hasNumber(cells, numeric[i]) ? 1 : 0;
    }
    return found == kind.leastNumbers();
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
