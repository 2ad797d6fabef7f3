package org.spectrace.core.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stands between the cells of a row. */
public enum Separator {
  /** A tab. */
  TAB('\t'),
  /** A semicolon. */
  SEMICOLON(';'),
  /** A vertical bar. */
  BAR('|'),
  /** A comma. */
  COMMA(','),
  /** Any run of blanks. */
  SPACE(' ');

  /** Two numbers in one cell show that the separator is another. */
  private static final Pattern RUN_TOGETHER =
      Pattern.compile("[-+\\d.eE]++(?:[ \\t;|]++[-+\\d.,eE]++)++");

  /** As in "Top 1234,5" and "1234,5 Top". */
  private static final Pattern DECIMAL_AND_NAME =
      Pattern.compile("\\S\\s++-?\\d++,\\d++\\s*+$|^\\s*+-?\\d++,\\d++\\s++\\S");

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  /** The first that cuts about as many lines into numbers as any does. */
  static Separator of(List<String> lines, int leastNumbers) {
    Map<Separator, Long> rows =
        Stream.of(values())
            .collect(
                Collectors.toMap(
                    each -> each,
                    each ->
                        lines.stream().filter(line -> each.cutsWell(line, leastNumbers)).count()));
    long most = Collections.max(rows.values());
    return Stream.of(values())
        .filter(each -> rows.getOrDefault(each, 0L) >= 0.7 * most)
        .findFirst()
        .orElse(SPACE);
  }

  private boolean cutsWell(String line, int leastNumbers) {
    List<String> cells = split(line);
    if (this == COMMA
        && leastNumbers == 1
        && cells.size() == 2
        && DECIMAL_AND_NAME.matcher(line).find()) {
      return false;
    }
    return cells.size() >= 2
        && cells.stream().filter(NumberStyle::couldBeNumber).count() >= leastNumbers
        && (this == SEMICOLON
            || cells.stream().noneMatch(cell -> RUN_TOGETHER.matcher(cell).matches()));
  }

  /** The cells, without their quotes and the blanks around them. */
  public List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int at = 0;
    while (at <= line.length()) {
      while (at < line.length()
          && isBlank(line.charAt(at))
          && (this == SPACE || !ends(line.charAt(at)))) {
        at++;
      }
      if (this == SPACE && at == line.length()) {
        break;
      }
      int closed = closingQuote(line, at);
      int end = Math.max(at, closed);
      while (end < line.length() && !ends(line.charAt(end))) {
        end++;
      }
      cells.add(
          trimmed(
              closed < 0
                  ? line.substring(at, end)
                  : line.substring(at + 1, closed).replace("\"\"", "\"")));
      at = end + 1;
    }
    return cells;
  }

  /** The place of the quote that closes the one at a place, or -1. */
  private int closingQuote(String line, int open) {
    char quote = open < line.length() ? line.charAt(open) : ' ';
    if (quote != '"' && quote != '\'') {
      return -1;
    }
    for (int at = line.indexOf(quote, open + 1); at >= 0; at = line.indexOf(quote, at + 2)) {
      boolean last = at + 1 == line.length();
      if (last || line.charAt(at + 1) != quote) {
        return last || ends(line.charAt(at + 1)) || isBlank(line.charAt(at + 1)) ? at : -1;
      }
    }
    return -1;
  }

  private boolean ends(char letter) {
    return this == SPACE ? isBlank(letter) : letter == sign;
  }

  private static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Also what cannot be seen: control codes, no-break spaces and stray byte-order marks. */
  private static boolean isBlank(char letter) {
    return letter <= ' '
        || (letter > '~'
            && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
  }
}
