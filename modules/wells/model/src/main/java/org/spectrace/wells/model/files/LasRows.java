package org.spectrace.wells.model.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Separator;

/** Cuts a data section of a LAS file into rows of cells. */
final class LasRows {
  private static final Pattern BEFORE_MINUS = Pattern.compile("(?<=\\d)(?=-\\d)");

  private final LasFile file;
  private final List<LasFile.Section> sections;
  private final int width;
  private final Notes notes;
  private final Separator separator;
  private final int usualWidth;
  private final boolean wrapped;
  private final List<String> pending = new ArrayList<>();
  private int leftOut;
  private int firstLeftOut;
  private int rows;

  LasRows(LasFile file, List<LasFile.Section> sections, int width, Notes notes) {
    this.file = file;
    this.sections = sections;
    this.width = width;
    this.notes = notes;
    List<String> head = new ArrayList<>();
    file.lines()
        .find((line, number) -> isRow(line, number) && head.add(line) && head.size() == 200);
    separator = separator(head);
    List<Integer> widths = head.stream().map(line -> cells(line).size()).toList();
    usualWidth =
        widths.stream()
            .max(Comparator.comparingInt(count -> Collections.frequency(widths, count)))
            .orElse(width);
    // A wrapped row starts with its depth alone, whatever the header says.
    wrapped =
        file.text("WRAP").startsWith("Y")
            || (width > 1 && widths.size() > 1 && widths.get(0) == 1 && widths.get(1) > 1);
  }

  private boolean isRow(String line, int number) {
    String text = line.strip();
    return !text.isEmpty()
        && text.charAt(0) != '#'
        && text.charAt(0) > ' '
        && sections.stream()
            .anyMatch(section -> number >= section.first() && number <= section.last());
  }

  private Separator separator(List<String> head) {
    if (file.text("DLM").equals("COMMA")) {
      return Separator.COMMA;
    }
    boolean tabs = file.text("DLM").equals("TAB");
    return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
        .filter(
            sign ->
                head.stream()
                    .limit(5)
                    .map(sign::split)
                    .anyMatch(
                        cells ->
                            width > 1
                                && cells.size() == width
                                && (tabs
                                    || cells.stream().noneMatch(cell -> cell.matches(".*\\s.*")))))
        .findFirst()
        .orElse(Separator.SPACE);
  }

  private List<String> cells(String line) {
    List<String> cells = separator.split(line);
    while (cells.size() > width && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells.size() >= width ? cells : cells.stream().flatMap(LasRows::parted).toList();
  }

  /** Numbers that fill their fixed columns run together. Each has as many decimals as the last. */
  private static Stream<String> parted(String cell) {
    if (cell.indexOf('.') == cell.lastIndexOf('.') || !cell.matches("[-\\d.]+")) {
      return Stream.of(cell);
    }
    return BEFORE_MINUS
        .splitAsStream(cell)
        .flatMap(
            part ->
                Arrays.stream(
                    part.split(
                        "(?<=\\.\\d{"
                            + (part.length() - part.lastIndexOf('.') - 1)
                            + "})(?=\\d+\\.)",
                        -1)));
  }

  /** Gives each row's cells, of which there may be fewer than curves, with its line's number. */
  void forEach(ObjIntConsumer<List<String>> action) {
    file.lines()
        .forEach(
            (line, number) -> {
              if (isRow(line, number)) {
                take(cells(line), number, action);
              }
            });
    if (!pending.isEmpty()) {
      notes.doubt(
          "its last row is incomplete and is left out; check that the file was copied whole.");
    }
    if (leftOut > Math.max(1, rows / 10)) {
      throw notes.refusal(
          leftOut
              + " lines, from line "
              + firstLeftOut
              + " on, do not have one value for each of the "
              + width
              + " curves; export the file again.");
    }
    if (leftOut > 0) {
      notes.doubt(
          "left out "
              + leftOut
              + (leftOut == 1 ? " line" : " lines")
              + " without one value for each curve, from line "
              + firstLeftOut
              + " on.");
    }
    if (!wrapped && usualWidth != width && rows > 0) {
      notes.doubt(
          "it names "
              + width
              + " curves but has "
              + usualWidth
              + " columns; the columns are given to the curves in order, so check the logs.");
    }
  }

  private void take(List<String> cells, int line, ObjIntConsumer<List<String>> action) {
    if (wrapped) {
      pending.addAll(cells);
      if (pending.size() > width) {
        throw notes.refusal(
            "the wrapped row that ends on line "
                + line
                + " does not have one value for each of the "
                + width
                + " curves; export the file again.");
      }
      if (pending.size() == width) {
        rows++;
        action.accept(List.copyOf(pending), line);
        pending.clear();
      }
    } else if (cells.size() == usualWidth || cells.size() == width) {
      rows++;
      action.accept(cells, line);
    } else if (leftOut++ == 0) {
      firstLeftOut = line;
    }
  }
}
