package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.spectrace.core.model.Numbers;

/** The rows of picks in a text file, kept by column. */
final class Table {
  private static final int PREVIEW_ROWS = 100;

  private final String form;
  private final List<String> titles;
  private final NumberStyle style;
  private final List<List<String>> firstRows = new ArrayList<>();
  private final List<String> blocks = new ArrayList<>();
  private final double[][] numbers;
  private final List<Map<Integer, String>> words = new ArrayList<>();
  private final Map<String, String> knownWords = new HashMap<>();
  private final int[] lines;
  private int rows;

  /**
   * An empty table.
   *
   * @param titles one for each column, empty where the file has none
   * @param capacity the most rows that it will get
   */
  Table(String form, List<String> titles, NumberStyle style, int capacity) {
    this.form = form;
    this.titles = List.copyOf(titles);
    this.style = style;
    numbers = new double[titles.size()][capacity];
    lines = new int[capacity];
    titles.forEach(title -> words.add(new HashMap<>()));
  }

  /**
   * Adds a row, whose missing cells are blank.
   *
   * @param line its number in the file, from 1
   * @param block the horizon that a heading above it names, or empty text
   */
  void add(int line, String block, List<String> cells) {
    if (rows < PREVIEW_ROWS) {
      firstRows.add(new ArrayList<>());
    }
    for (int column = 0; column < width(); column++) {
      String cell = column < cells.size() ? cells.get(column) : "";
      if (rows < PREVIEW_ROWS) {
        firstRows.get(rows).add(cell);
      }
      numbers[column][rows] = style.parse(cell);
      if (Double.isNaN(numbers[column][rows]) && !NumberStyle.meansNoValue(cell)) {
        words.get(column).put(rows, knownWords.computeIfAbsent(cell, word -> word));
      }
    }
    blocks.add(block);
    lines[rows++] = line;
  }

  String form() {
    return form;
  }

  List<String> titles() {
    return titles;
  }

  List<List<String>> firstRows() {
    return firstRows;
  }

  int width() {
    return titles.size();
  }

  int rows() {
    return rows;
  }

  /** NaN for a word or a blank. */
  double number(int row, int column) {
    return numbers[column][row];
  }

  DoubleStream numbers(int column) {
    return Arrays.stream(numbers[column], 0, rows);
  }

  String block(int row) {
    return blocks.get(row);
  }

  String text(int row, int column) {
    double number = number(row, column);
    return Double.isNaN(number) ? words.get(column).getOrDefault(row, "") : Numbers.exact(number);
  }

  boolean holdsNumbers(int column) {
    return numbers(column).filter(Double::isFinite).count() > words.get(column).size();
  }

  boolean holdsWords(int column) {
    return words.get(column).size() > rows / 2;
  }

  /** Refuses a column that has a word among its numbers. */
  void requireNumbers(int column, Role role, Notes notes) {
    Optional<Integer> row = words.get(column).keySet().stream().min(Integer::compare);
    if (row.isPresent()) {
      throw notes.refusal(
          "line "
              + lines[row.get()]
              + " has "
              + Notes.quoted(text(row.get(), column))
              + " in column "
              + (column + 1)
              + ", where a number for "
              + role.word()
              + " should be; correct it, or set "
              + role.option()
              + ".");
    }
  }
}
