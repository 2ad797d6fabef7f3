package org.spectrace.wells.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.Separator;
import org.spectrace.core.table.Table;
import org.spectrace.core.table.TableKind;
import org.spectrace.core.table.TableReader;

/** Finds a well's table in a file, also where every row is behind a # or names hold blanks. */
final class SheetReader {
  private static final long MOST_BYTES = 100_000_000;

  /** A sign of comment at the start of a line, with the separator that a spreadsheet adds. */
  private static final Pattern HASH = Pattern.compile("^\\s*+\"?#++\"? *+[\\t;,|]?");

  private static final Pattern NUMBERS = Pattern.compile("[\\s\"',;|]*+[-+.]?\\d.*");

  private static final Pattern UNIT_IN_CELL =
      Pattern.compile("(?<=\\d) ?(?:m|ft|ms|s|deg|°)(?=$|[\\s;,|\"])");

  private SheetReader() {}

  /**
   * Reads a table, or the curves of a LAS file.
   *
   * @param leastNumbers how many numbers make a line a row
   */
  static Sheet read(Path file, int leastNumbers, Values options, Notes notes) {
    TextLines text = TextLines.of(file, MOST_BYTES, () -> {});
    if (LasFile.isLas(text.head(200))) {
      return Sheet.of(new LasFile(file, notes), "C(?!\\w*_D).*|LOG_DEF.*", "A.*|LOG_DATA.*", notes)
          .orElseThrow(() -> notes.refusal("it has no rows of data; export it again."));
    }
    Predicate<String> hashedRow =
        line ->
            HASH.matcher(line).find()
                && NUMBERS.matcher(HASH.matcher(line).replaceFirst("")).matches();
    boolean hashed =
        text.find((line, number) -> NUMBERS.matcher(line).matches()) == 0
            && text.head(500).stream().filter(hashedRow).count() > 1;
    TextLines lines =
        text.map(line -> joinedTitles(hashed ? HASH.matcher(line).replaceFirst("") : line));
    TableKind kind =
        new TableKind(leastNumbers, title -> Role.of(title) != Role.NONE, line -> false);
    Optional<NumberStyle.Mark> mark = options.find(NumberStyle.DECIMAL);
    Table table = TableReader.read(lines, kind, mark, notes);
    if (wordsStandApart(table, lines)) {
      table =
          TableReader.read(
              lines.map(line -> words(line).size() < 3 ? line : String.join("\t", words(line))),
              kind,
              mark,
              notes);
    } else if (leastNumbers == 1 && namesHoldNumbers(table, lines)) {
      boolean depthFirst = table.holdsNumbers(0);
      table =
          TableReader.read(
              lines.map(line -> line.strip().replaceFirst(depthFirst ? " +" : " +(?=\\S+$)", "\t")),
              kind,
              mark,
              notes);
    }
    List<String> units = new ArrayList<>();
    if (table.rows() == 0) {
      lines
          .head(50)
          .forEach(
              line ->
                  UNIT_IN_CELL
                      .matcher(line)
                      .results()
                      .forEach(unit -> units.add("Units: " + unit.group())));
      table =
          TableReader.read(
              lines.map(line -> UNIT_IN_CELL.matcher(line).replaceAll("")), kind, mark, notes);
    }
    if (table.rows() == 0) {
      throw notes.refusal(
          "it has no rows of "
              + (leastNumbers == 1 ? "names and depths" : "numbers")
              + "; check that it is the right file.");
    }
    List<String> header = text.head(table.line(0) - 1);
    if (!header.isEmpty() && isBrokenRow(header.get(header.size() - 1), table.width())) {
      notes.doubt(
          "left out line "
              + header.size()
              + ", which does not fit the table: "
              + Notes.quoted(header.get(header.size() - 1))
              + ".");
    }
    return Sheet.of(table, Stream.concat(header.stream(), units.stream()).toList(), notes);
  }

  /** A first row with a faulty cell would otherwise pass for part of the header. */
  private static boolean isBrokenRow(String line, int width) {
    return !line.matches("\\s*[#@!%].*")
        && Arrays.stream(Separator.values())
            .map(sign -> sign.split(line))
            .anyMatch(
                cells ->
                    cells.size() == width
                        && cells.stream()
                            .anyMatch(
                                cell ->
                                    NumberStyle.meansNoValue(cell)
                                        || !Double.isNaN(NumberStyle.PLAIN.parse(cell)))
                        && cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && cells.stream().allMatch(cell -> Role.of(cell) == Role.NONE));
  }

  /** So that a title of several words is one cell where blanks separate. */
  private static String joinedTitles(String line) {
    return NUMBERS.matcher(line).matches()
        ? line
        : line.replaceAll("(?i)\\b(TVD) (?=SS|MSL)", "$1")
            .replaceAll("(?i)\\b(measured|true vertical|vertical) (?=depth)", "$1_")
            .replaceAll("(?i)\\b(true) (?=vertical)", "$1_")
            .replaceAll("(?i)\\b((?:one|two).way) (?=time)", "$1_");
  }

  /** Cells between blanks. A unit in brackets belongs to the title before it. */
  private static List<String> words(String line) {
    return Separator.SPACE.split(line.replaceAll("(?<=\\p{L}) +(?=[(\\[])", ""));
  }

  /** As in "A-1 Chalk 600" below three titles, where two words in a row are not one name. */
  private static boolean wordsStandApart(Table table, TextLines lines) {
    if (table.rows() == 0) {
      return false;
    }
    List<String> head = lines.head(table.line(0));
    String first = head.get(head.size() - 1);
    int width = words(first).size();
    return width > table.width()
        && !first.matches(".*[\\t;|].*")
        && head.stream()
            .anyMatch(
                line ->
                    line.contains("END HEADER")
                        || (words(line).size() == width
                            && words(line).stream()
                                    .filter(word -> Role.of(word) != Role.NONE)
                                    .count()
                                > 2));
  }

  /** As in "1025.4 Truncation 1", where blanks alone cannot tell the cells apart. */
  private static boolean namesHoldNumbers(Table table, TextLines lines) {
    return table.rows() > 0
        && (table.strays().isPresent()
            || (table.width() > 2
                && table.titles().stream().allMatch(String::isEmpty)
                && table.holdsWords(0)
                && table.numbers(1).allMatch(value -> value == Math.rint(value) && value < 100)))
        && table.titles().stream().filter(title -> Role.of(title) != Role.NONE).count() <= 2
        && lines.find((line, number) -> number >= table.line(0) && line.matches(".*[\\t;|\"].*"))
            == 0;
  }
}
