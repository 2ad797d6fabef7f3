package org.spectrace.core.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.Parameter;

/**
 * How a file writes its numbers.
 *
 * @param decimal the mark that settles {@code 1,234} and {@code 1.234}
 * @param mixed whether the file uses both marks for decimals, so that neither groups digits alone
 */
public record NumberStyle(Mark decimal, boolean mixed) {
  /** What stands before a number's decimals. */
  public enum Mark {
    /** As in 1.5. */
    POINT,
    /** As in 1,5. */
    COMMA
  }

  /** The option that says which mark a file has. */
  public static final Parameter<Mark> DECIMAL =
      Parameter.choice("decimal-mark", "Decimal mark", Mark.class)
          .help("What stands before the decimals in a file of columns.");

  /** For a program's own format: a lone point or comma is the decimal mark. */
  public static final NumberStyle PLAIN = new NumberStyle(Mark.POINT, true);

  private static final Pattern BY_COMMAS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3}){1,5}(?:\\.\\d*)?");
  private static final Pattern BY_POINTS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,5}(?:,\\d*)?");
  private static final Pattern BY_GAPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[\\h'’]\\d{3}){1,5}(?:[.,]\\d*)?");
  private static final Set<String> NO_VALUE =
      Set.of(
          "",
          "-",
          "--",
          "?",
          "*",
          "nan",
          "-nan",
          "na",
          "n/a",
          "#n/a",
          "null",
          "none",
          "undef",
          "undefined",
          "\\n");

  /** The style that some cells show. */
  static NumberStyle of(List<String> cells, Optional<Mark> given, Notes notes) {
    if (given.isPresent()) {
      return new NumberStyle(given.get(), false);
    }
    boolean point = cells.stream().anyMatch(cell -> shows(cell, '.', BY_POINTS, BY_COMMAS));
    boolean comma = cells.stream().anyMatch(cell -> shows(cell, ',', BY_COMMAS, BY_POINTS));
    Optional<String> either =
        cells.stream().filter(cell -> cell.contains(",") && couldBeNumber(cell)).findFirst();
    if (point == comma && either.isPresent()) {
      notes.doubt(
          "the comma in "
              + Notes.quoted(either.get())
              + " is taken as a decimal mark; if it groups thousands, set "
              + DECIMAL
              + " to point.");
      return new NumberStyle(Mark.COMMA, true);
    }
    return new NumberStyle(comma ? Mark.COMMA : Mark.POINT, false);
  }

  /** Whether a cell can only be read with this decimal mark. */
  private static boolean shows(String cell, char mark, Pattern byMark, Pattern byOther) {
    if (cell.indexOf(mark) < 0) {
      return cell.chars().filter(c -> c == '.' || c == ',').count() > 1
          && byOther.matcher(cell).matches();
    }
    return !byMark.matcher(cell).matches() && couldBeNumber(cell);
  }

  static boolean couldBeNumber(String cell) {
    return !Double.isNaN(PLAIN.parse(cell));
  }

  /** Whether a cell is blank, or a word such as NaN or null. */
  public static boolean meansNoValue(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** A cell's number, or NaN. */
  public double parse(String cell) {
    // The minus sign and the dash that word processors put in.
    String text = cell.replace('−', '-').replace('–', '-');
    if (text.isEmpty() || "0123456789+-.,".indexOf(text.charAt(0)) < 0) {
      return Double.NaN;
    }
    if (decimal == Mark.POINT || text.indexOf('.') < 0) {
      double plain = Numbers.parse(text).orElse(Double.NaN);
      if (!Double.isNaN(plain)) {
        return plain;
      }
    }
    if (BY_GAPS.matcher(text).matches()) {
      text = text.replaceAll("[\\h'’]", "");
    }
    boolean several = text.chars().filter(c -> c == '.' || c == ',').count() > 1;
    if ((several || (!mixed && decimal == Mark.POINT)) && BY_COMMAS.matcher(text).matches()) {
      text = text.replace(",", "");
    } else if ((several || (!mixed && decimal == Mark.COMMA))
        && BY_POINTS.matcher(text).matches()) {
      text = text.replace(".", "");
    }
    // Fortran writes the exponent of a double with a D.
    return Numbers.parse(text.replace(',', '.').replace('D', 'E')).orElse(Double.NaN);
  }
}
