package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the columns' titles from the lines above a table. */
final class Titles {
  /** OpendTect's "# 3: Inline". */
  private static final Pattern NUMBERED = Pattern.compile("\\s*+#\\s*+(\\d{1,4}):\\s*+(.*)");

  private static final Pattern UNIT = Pattern.compile("(?i)[(\\[].*[)\\]]|ms|s|sec|m|ft");

  private Titles() {}

  /** A title for each column, empty where there is none. There may be more than the rows' width. */
  static List<String> above(List<String> lines, Separator separator, int width, Notes notes) {
    List<String> titles = new ArrayList<>(Collections.nCopies(width, ""));
    for (String line : lines) {
      Matcher numbered = NUMBERED.matcher(line);
      if (numbered.matches()) {
        int column = Integer.parseInt(numbered.group(1));
        if (column >= 1 && column <= width) {
          titles.set(column - 1, numbered.group(2).strip());
        }
        continue;
      }
      List<String> cells = cells(line, separator, width);
      boolean aligned =
          cells.size() == width || (separator != Separator.SPACE && cells.size() > width);
      if (known(cells) >= 2 && aligned) {
        titles = cells;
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
      } else if (cells.size() == width && known(titles) < 2 && !line.strip().matches("[#@!].*")) {
        titles = cells;
      }
    }
    return titles;
  }

  private static List<String> cells(String line, Separator separator, int width) {
    String text = line.replaceFirst("^\\s*+(?:[#@!%]++|//) *+", "");
    List<String> cells = separator.split(text);
    if (separator == Separator.SPACE || cells.size() == 1) {
      cells = Separator.SPACE.split(text.replaceAll("[,;]", " "));
      // "Time (ms)" is one title.
      for (int i = cells.size() - 1; i > 0 && cells.size() > width; i--) {
        if (UNIT.matcher(cells.get(i)).matches()) {
          cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i));
        }
      }
      return cells.size() == width ? cells : List.of();
    }
    return cells;
  }

  private static boolean areUnits(List<String> cells) {
    return cells.stream()
        .allMatch(cell -> cell.isEmpty() || cell.equals("-") || UNIT.matcher(cell).matches());
  }

  private static long known(List<String> cells) {
    return cells.stream().filter(cell -> Role.titled(cell).isPresent()).count();
  }
}
