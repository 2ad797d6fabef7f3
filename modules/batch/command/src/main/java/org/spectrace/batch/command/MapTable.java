package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.TextFile;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;
import org.spectrace.core.step.Confidence;
import org.spectrace.desktop.api.figure.Section;

/** A map as {@code run --horizon} writes it: a row for each pick, and a column for each output. */
final class MapTable {
  private static final List<String> PLACE = List.of("inline", "crossline", "x", "y", "z");
  private static final int TIME_COLUMN = PLACE.indexOf("z");
  private static final long MOST_BYTES = 1_000_000_000;
  private static final long MOST_CELLS = 50_000_000;

  private final Path file;
  private final List<String> names;
  private final Positions.Measure measure;
  private final List<double[]> rows = new ArrayList<>();

  private MapTable(Path file, List<String> names, Positions.Measure measure) {
    this.measure = measure;
    this.file = file;
    this.names = names;
  }

  static boolean isNamedBy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  /** The file does not say what its X and Y count. */
  static MapTable read(Path file, Positions.Measure measure) {
    List<String> lines = TextFile.read(file, MOST_BYTES).lines().toList();
    List<String> names = lines.isEmpty() ? List.of() : cells(lines.get(0));
    if (names.size() < PLACE.size() || !names.subList(0, PLACE.size()).equals(PLACE)) {
      throw new InputException(
          file
              + " does not start with the columns "
              + String.join(",", PLACE)
              + "; give a map that 'run --horizon' wrote.");
    }
    MapTable table = new MapTable(file, names, measure);
    for (int line = 1; line < lines.size(); line++) {
      if (!lines.get(line).isBlank()) {
        table.add(cells(lines.get(line)), line + 1);
      }
    }
    if (table.rows.isEmpty()) {
      throw new InputException(file + " has no rows; give a map that 'run --horizon' wrote.");
    }
    return table;
  }

  /**
   * The maps of some columns. With none named: a blend of exactly three outputs and any edges after
   * them, or else the first, or the times if there is none.
   */
  List<Picture> pictures(List<String> wanted, boolean mayBlend, Terminal terminal) {
    List<String> outputs = names.subList(PLACE.size(), names.size());
    List<String> chosen = wanted;
    boolean darkened = outputs.size() == 4 && FigureOptions.marksEdges(outputs.get(3));
    if (chosen.isEmpty()
        && mayBlend
        && (outputs.size() == 3 || darkened)
        && !isJudged(outputs.get(0))) {
      chosen = outputs;
    } else if (chosen.isEmpty()) {
      chosen = List.of(outputs.isEmpty() ? names.get(TIME_COLUMN) : outputs.get(0));
      if (outputs.size() > 1) {
        terminal.warn(
            List.of(
                file
                    + " has "
                    + outputs.size()
                    + " outputs, and "
                    + chosen.get(0)
                    + " is drawn; choose with --columns."));
      }
    }
    CubeGeometry grid = grid();
    return chosen.stream().map(name -> picture(grid, name.strip())).toList();
  }

  /** Whether the columns after one only say how sure it is, and so would make no blend. */
  private static boolean isJudged(String name) {
    return DeclaredOutput.named(name, Steps.installed())
        .flatMap(DeclaredOutput::confidence)
        .filter(rule -> rule.guide().isPresent() && rule.kind() == Confidence.Guide.OWN)
        .isPresent();
  }

  /** A column's map, if there is such a column. */
  Optional<Section> section(String name) {
    return Optional.of(name).filter(names::contains).map(any -> picture(grid(), name).section());
  }

  private Picture picture(CubeGeometry grid, String name) {
    int column = names.indexOf(name);
    if (column < TIME_COLUMN) {
      throw new InputException(
          file
              + " has no map called '"
              + name
              + "'; choose from "
              + String.join(", ", names.subList(TIME_COLUMN, names.size()))
              + ".");
    }
    double[] values = rows.stream().mapToDouble(row -> row[column]).toArray();
    Domain domain =
        names.stream().anyMatch(any -> any.contains("cpkm")) ? Domain.DEPTH : Domain.TIME;
    Section section =
        Section.mapOf(
            MapColumns.outputOf(name, values, Steps.installed()), domain, grid, row -> values[row]);
    return Picture.of(section, String.valueOf(file.getFileName()), "", List.of())
        .on(Optional.of(new Picture.Ground(grid, domain, row -> rows.get(row)[TIME_COLUMN])));
  }

  private CubeGeometry grid() {
    int[] inlines = rows.stream().mapToInt(row -> (int) row[0]).toArray();
    int[] crosslines = rows.stream().mapToInt(row -> (int) row[1]).toArray();
    if (Arrays.stream(inlines).distinct().count() < 2
        || Arrays.stream(crosslines).distinct().count() < 2) {
      throw new InputException(
          file + " lies along one line, which makes no map; render the section with --horizon.");
    }
    if ((double) Axis.covering(inlines).count() * Axis.covering(crosslines).count() > MOST_CELLS) {
      throw new InputException(
          file
              + " has line numbers too far apart for one map; check its inline and crossline columns.");
    }
    try {
      return new CubeGeometry(
          inlines,
          crosslines,
          Positions.of(
              row -> rows.get(row)[PLACE.indexOf("x")],
              row -> rows.get(row)[PLACE.indexOf("y")],
              measure));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file
              + " does not have one row for each place on a grid; give a map that 'run --horizon' wrote.",
          e);
    }
  }

  private void add(List<String> cells, int line) {
    if (cells.size() != names.size()) {
      throw new InputException(
          "Line "
              + line
              + " of "
              + file
              + " has "
              + cells.size()
              + " columns, not "
              + names.size()
              + "; write the map again.");
    }
    rows.add(
        IntStream.range(0, cells.size())
            .mapToDouble(column -> number(cells.get(column), column, line))
            .toArray());
  }

  private double number(String cell, int column, int line) {
    boolean lineNumber = column < 2;
    if (cell.isEmpty() && !lineNumber) {
      return Double.NaN;
    }
    return Numbers.parse(cell).stream()
        .filter(value -> !lineNumber || value == (int) value)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Line "
                        + line
                        + " of "
                        + file
                        + " has no "
                        + (lineNumber ? "whole " : "")
                        + "number for "
                        + names.get(column)
                        + "; write the map again."));
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.split(",", -1)).map(cell -> cell.replace("\"", "").strip()).toList();
  }
}
