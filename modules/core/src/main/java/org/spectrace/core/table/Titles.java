package org.spectrace.core.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the columns' titles from the lines above a table. */
final class Titles {
  /** OpendTect's "# 3: Inline" and EarthVision's "# Field: 3 z meters". */
  private static final Pattern NUMBERED =
      Pattern.compile("\\s*+#\\s*+(?:Field:\\s*+(\\d{1,4})\\s|(\\d{1,4}):)\\s*+(.*)");

  /** Petrel lists a title on each line between two such marks, some after a type. */
  private static final Pattern LIST_MARK = Pattern.compile("(?i)\\W*+(BEGIN|END) HEADER\\W*+");

  private static final Pattern TYPE =
      Pattern.compile("(?i)^(?:FLOAT|DOUBLE|INT|STRING|BOOL|DATE),");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|ms|msec|s|sec|seconds|m|km|ft|feet|metres|meters|deg|degrees|°");

  private final TableKind kind;
  private final Separator separator;
  private final int width;
  private final int names;

  /** For rows of a width, whose first few columns hold names. */
  Titles(TableKind kind, Separator separator, int width, int names) {
    this.kind = kind;
    this.separator = separator;
    this.width = width;
    this.names = names;
  }

  /** A title for each column, empty where there is none. There may be more than the rows' width. */
  List<String> in(List<String> lines, Notes notes) {
    List<String> listed = listed(lines);
    if (listed.size() == width) {
      return listed;
    }
    List<String> titles = numbered(lines);
    for (String line : lines) {
      if (NUMBERED.matcher(line).matches()) {
        continue;
      }
      List<String> cells = cells(line);
      boolean aligned =
          cells.size() == width || (separator != Separator.SPACE && cells.size() > width);
      if (known(cells) >= 2 && aligned) {
        titles = cells;
      } else if (known(cells) >= 2 && cells.size() == width - names) {
        titles = afterNames(cells);
      } else if (known(cells) >= 2
          && separator != Separator.SPACE
          && known(cells) == cells.size()) {
        throw notes.refusal(
            "it has "
                + cells.size()
                + " titles but "
                + width
                + " cells in a row"
                + (separator == Separator.COMMA
                    ? ", as when commas both separate cells and mark decimals; save it with decimal points or with semicolons."
                    : "; give every column a title."));
      } else if (cells.size() == titles.size() && areUnits(cells)) {
        for (int column = 0; column < cells.size(); column++) {
          titles.set(column, (titles.get(column) + " " + cells.get(column)).strip());
        }
      } else if (cells.size() == width
          && known(titles) < 2
          && !line.strip().matches("[#@!].*")
          && !kind.isRemark().test(line)) {
        titles = cells;
      }
    }
    return titles;
  }

  private static List<String> listed(List<String> lines) {
    Predicate<String> unmarked = LIST_MARK.asMatchPredicate().negate();
    return lines.stream()
        .dropWhile(unmarked)
        .skip(1)
        .takeWhile(unmarked)
        .filter(line -> !line.isBlank())
        .map(line -> TYPE.matcher(line.strip()).replaceFirst(""))
        .toList();
  }

  private List<String> numbered(List<String> lines) {
    List<String> titles = new ArrayList<>(Collections.nCopies(width, ""));
    for (String line : lines) {
      Matcher numbered = NUMBERED.matcher(line);
      if (numbered.matches()) {
        int column = Integer.parseInt(numbered.group(numbered.group(1) == null ? 2 : 1));
        if (column >= 1 && column <= width) {
          titles.set(column - 1, numbered.group(3).strip());
        }
      }
    }
    boolean namesUncounted =
        names > 0
            && !titles.get(0).isEmpty()
            && String.join("", titles.subList(width - names, width)).isEmpty()
            && !titles.get(0).matches("(?i).*(?:name|horizon|well|line \\w).*");
    return namesUncounted ? afterNames(titles.subList(0, width - names)) : titles;
  }

  /** OpendTect gives the column of names no title, and no blank in its place. */
  private List<String> afterNames(List<String> titles) {
    List<String> all = new ArrayList<>(Collections.nCopies(names, ""));
    all.addAll(titles);
    return all;
  }

  private List<String> cells(String line) {
    String text = line.replaceFirst("^\\s*+(?:[#@!%]++|//) *+", "");
    List<String> cells = separator.split(text);
    if (separator == Separator.SPACE || cells.size() == 1) {
      cells = Separator.SPACE.split(text.replaceAll("[,;]", " "));
      // "Time (ms)" is one title.
      boolean units = areUnits(cells);
      for (int i = cells.size() - 1; i > 0; i--) {
        boolean bracketed = !units && cells.get(i).matches("[(\\[].*");
        if ((bracketed || cells.size() > width) && UNIT.matcher(cells.get(i)).matches()) {
          cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i));
        }
      }
      return cells.size() == width || cells.size() == width - names ? cells : List.of();
    }
    return cells;
  }

  private static boolean areUnits(List<String> cells) {
    return cells.stream()
        .allMatch(cell -> cell.isEmpty() || cell.equals("-") || UNIT.matcher(cell).matches());
  }

  private long known(List<String> cells) {
    return cells.stream().filter(kind.isTitle()).count();
  }
}
