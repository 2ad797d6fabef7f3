package org.spectrace.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.model.Numbers;

/**
 * The rows of a text file, kept by column in primitive arrays. Rows and columns count from 0. Of a
 * very large table, the later columns are read only when they are asked for. It is for one thread.
 */
public final class Table {
  private static final int PREVIEW_ROWS = 100;
  private static final int MOST_CELLS_AT_ONCE = 10_000_000;
  private static final int FEWEST_COLUMNS_AT_ONCE = 6;

  /** Takes the lines of a file in order. A line's number counts from 1. */
  public interface Rows {
    /** A row, whose missing cells are blank. */
    void row(int line, List<String> cells);

    /** A line that says something of the rows below it. */
    default void remark(String text) {}

    /** A line that is neither a row nor anything expected. */
    default void stray(int line, String text) {}
  }

  /**
   * A line that says something of the rows below it, such as their name or unit.
   *
   * @param row the first of those rows
   * @param text the line
   */
  public record Remark(int row, String text) {}

  /**
   * The lines that were neither rows nor anything expected.
   *
   * @param count how many there are
   * @param line the number of the first, from 1
   * @param text the first
   */
  public record Strays(int count, int line, String text) {}

  private final List<String> titles;
  private final NumberStyle style;
  private final Consumer<Rows> source;
  private final Column[] columns;
  private final PackedNumbers lines = new PackedNumbers();
  private final List<List<String>> firstRows = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();
  private Strays strays = new Strays(0, 0, "");

  /**
   * Reads a table of a form that {@link TableReader} does not know.
   *
   * @param titles one for each column, empty where the file has none
   * @param mostRows a bound on the rows, such as the file's count of lines
   * @param source gives the same rows each time that it is called
   */
  public Table(List<String> titles, NumberStyle style, int mostRows, Consumer<Rows> source) {
    this.titles = List.copyOf(titles);
    this.style = style;
    this.source = source;
    int kept = Math.max(FEWEST_COLUMNS_AT_ONCE, MOST_CELLS_AT_ONCE / Math.max(1, mostRows));
    columns = new Column[titles.size()];
    Arrays.setAll(columns, column -> new Column(column < kept));
    source.accept(new FirstPass());
  }

  private final class FirstPass implements Rows {
    @Override
    public void row(int line, List<String> cells) {
      if (rows() < PREVIEW_ROWS) {
        firstRows.add(IntStream.range(0, width()).mapToObj(column -> cell(cells, column)).toList());
      }
      for (int column = 0; column < columns.length; column++) {
        columns[column].add(cell(cells, column), style);
      }
      lines.add(line);
    }

    @Override
    public void remark(String text) {
      remarks.add(new Remark(rows(), text));
    }

    @Override
    public void stray(int line, String text) {
      strays =
          strays.count == 0
              ? new Strays(1, line, text)
              : new Strays(strays.count + 1, strays.line, strays.text);
    }
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  private Column kept(int column) {
    if (!columns[column].isKept()) {
      Column read = new Column(true);
      source.accept((line, cells) -> read.add(cell(cells, column), style));
      columns[column] = read;
    }
    return columns[column];
  }

  /** One for each column, with any unit that the file gives it; empty where there is none. */
  public List<String> titles() {
    return titles;
  }

  /** The first hundred rows, as they are written. */
  public List<List<String>> firstRows() {
    return Collections.unmodifiableList(firstRows);
  }

  /** In the file's order. */
  public List<Remark> remarks() {
    return Collections.unmodifiableList(remarks);
  }

  /** The lines that were left out, of which the user should hear. */
  public Optional<Strays> strays() {
    return strays.count == 0 ? Optional.empty() : Optional.of(strays);
  }

  /** The number of columns. */
  public int width() {
    return columns.length;
  }

  /** The number of rows. */
  public int rows() {
    return lines.size();
  }

  /** A row's line in the file, from 1. */
  public int line(int row) {
    return (int) lines.get(row);
  }

  /** A cell's number; NaN for a word or a blank. */
  public double number(int row, int column) {
    return kept(column).number(row);
  }

  /** The {@link #number} of every row. */
  public DoubleStream numbers(int column) {
    return IntStream.range(0, rows()).mapToDouble(kept(column)::number);
  }

  /** A cell's word, or its number in plain form; empty for a blank. */
  public String text(int row, int column) {
    double number = number(row, column);
    return Double.isNaN(number) ? kept(column).word(row) : Numbers.exact(number);
  }

  /** Whether a column has more numbers than words. */
  public boolean holdsNumbers(int column) {
    return columns[column].numberCount() > columns[column].wordCount();
  }

  /** Whether most rows have a word in a column. */
  public boolean holdsWords(int column) {
    return columns[column].wordCount() > rows() / 2;
  }

  /** How many different words a column has. */
  public int variety(int column) {
    return kept(column).variety();
  }

  /** The first row that has a word in a column. */
  public OptionalInt firstWord(int column) {
    return columns[column].wordCount() == 0
        ? OptionalInt.empty()
        : IntStream.range(0, rows()).filter(row -> !kept(column).word(row).isEmpty()).findFirst();
  }
}
