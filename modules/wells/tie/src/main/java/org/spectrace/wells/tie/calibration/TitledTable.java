package org.spectrace.wells.tie.calibration;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.Table;
import org.spectrace.core.table.TableKind;
import org.spectrace.core.table.TableReader;

/** A table whose columns are known by their titles. */
final class TitledTable {
  static final Pattern INLINE = title("inlines?|ilines?|il|inl");
  static final Pattern CROSSLINE = title("crosslines?|xlines?|xl|crl|cdp|cmp|trace");
  static final Pattern X = title("(?:utm|cdp|surface|map)?x(?:coord(?:inate)?)?|east(?:ing)?");
  static final Pattern Y = title("(?:utm|cdp|surface|map)?y(?:coord(?:inate)?)?|north(?:ing)?");
  static final Pattern WELL = title("wells?(?:name|id|identifier)?|uwi|borehole");

  private static final long MOST_BYTES = 1_000_000_000;

  final Table table;
  final Notes notes;

  TitledTable(Path file, Optional<NumberStyle.Mark> decimal, Predicate<String> otherTitles) {
    notes = new Notes(file);
    Predicate<String> isTitle =
        cell ->
            otherTitles.test(cell)
                || Arrays.stream(new Pattern[] {INLINE, CROSSLINE, X, Y, WELL})
                    .anyMatch(title -> is(title, cell));
    TextLines lines = TextLines.of(file, MOST_BYTES, () -> {});
    table = TableReader.read(lines, new TableKind(2, isTitle, line -> false), decimal, notes);
    if (table.rows() == 0) {
      throw notes.refusal("it has no rows of numbers; give a table with a title over each column.");
    }
    table
        .strays()
        .filter(strays -> strays.line() > table.line(0))
        .ifPresent(
            strays ->
                notes.tell(
                    "line "
                        + strays.line()
                        + " is not a whole row, and is left out"
                        + (strays.count() > 1
                            ? ", like " + (strays.count() - 1) + " more."
                            : ".")));
  }

  /** Some words, which a unit or "number" may follow. */
  static Pattern title(String words) {
    return Pattern.compile("(?:" + words + ")(?:m|ft|feet|no|nr|number)?");
  }

  static boolean is(Pattern title, String cell) {
    return title.matcher(plain(cell)).matches();
  }

  /** Letters and digits alone, in lower case. */
  static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  String titleOf(int column) {
    return table.titles().get(column);
  }

  IntStream columns() {
    return IntStream.range(0, table.width());
  }

  OptionalInt find(Pattern title) {
    return columns().filter(column -> is(title, titleOf(column))).findFirst();
  }

  /** By its exact title, or else whatever its case, its punctuation and a unit in brackets. */
  OptionalInt find(String name) {
    return IntStream.concat(
            columns().filter(column -> titleOf(column).equals(name)),
            columns().filter(column -> isNamed(titleOf(column), name)))
        .findFirst();
  }

  static boolean isNamed(String title, String name) {
    return !plain(name).isEmpty()
        && (plain(title).equals(plain(name))
            || plain(title.replaceFirst("[(\\[].*", "")).equals(plain(name)));
  }

  /** NaN also for the numbers that programs write for a missing value. */
  double number(int row, int column) {
    double value = table.number(row, column);
    boolean missing =
        Math.abs(value) >= 1e30
            || value == -999.25
            || value == -999
            || value == -9999
            || value == -99999;
    return missing ? Double.NaN : value;
  }
}
