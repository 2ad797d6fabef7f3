package org.spectrace.wells.tie.calibration;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;
import org.spectrace.core.table.Notes;

/** Reads a map that {@code run --horizon} wrote, also after a spreadsheet has saved it. */
public final class MapFile {
  private static final long MOST_CELLS = 50_000_000;
  private static final String WAY_OUT = "; give a map that 'run --horizon' wrote.";

  private final TitledTable file;

  private MapFile(TitledTable file) {
    this.file = file;
  }

  /**
   * The map of some columns, with a trace for each row of the file.
   *
   * @param names none for the only column after the positions
   * @throws org.spectrace.core.model.InputException if it is no map, or lacks a column
   */
  public static HorizonMap read(Path path, List<String> names) {
    return new MapFile(new TitledTable(path, Optional.empty(), names::contains)).map(names);
  }

  private HorizonMap map(List<String> names) {
    Geometry geometry = geometry();
    double[] times = numbers(file.find("z"));
    List<String> offered =
        file.columns()
            .mapToObj(file::titleOf)
            .filter(title -> !title.matches("(?i)inline|crossline|x|y|z|"))
            .toList();
    String choices = offered.isEmpty() ? "z" : String.join(", ", offered);
    if (names.isEmpty() && offered.size() != 1) {
      throw file.notes.refusal(
          "no column is named; give --columns one or a few of " + choices + ".");
    }
    int[] columns =
        (names.isEmpty() ? offered : names)
            .stream()
                .mapToInt(
                    name ->
                        file.find(name)
                            .orElseThrow(
                                () ->
                                    file.notes.refusal(
                                        "it has no column "
                                            + Notes.quoted(name)
                                            + "; choose from "
                                            + choices
                                            + ".")))
                .distinct()
                .toArray();
    float[][] values = new float[columns.length][times.length];
    for (int i = 0; i < columns.length; i++) {
      for (int row = 0; row < times.length; row++) {
        values[i][row] = (float) file.number(row, columns[i]);
      }
    }
    List<Output> outputs =
        Arrays.stream(columns)
            .mapToObj(file::titleOf)
            .map(title -> new Output(title, title, Unit.NONE, Output.Scale.LEVEL, List.of()))
            .toList();
    return new HorizonMap(
        new Horizon(file.notes.stem(), geometry, times), outputs, values, file.notes.sentences());
  }

  /** Zero where the file has none. */
  private double[] numbers(OptionalInt column) {
    return column.isEmpty()
        ? new double[file.table.rows()]
        : file.table
            .numbers(column.getAsInt())
            .map(value -> Double.isNaN(value) ? 0 : value)
            .toArray();
  }

  private int[] lines(OptionalInt column) {
    int at =
        column.orElseThrow(
            () -> file.notes.refusal("it has no inline and crossline columns" + WAY_OUT));
    IntStream.range(0, file.table.rows())
        .filter(
            row ->
                !(Math.abs(file.table.number(row, at)) < 1e9
                    && file.table.number(row, at) % 1 == 0))
        .findFirst()
        .ifPresent(
            row -> {
              throw file.notes.refusal(
                  "line "
                      + file.table.line(row)
                      + " has no whole number for "
                      + file.titleOf(at)
                      + WAY_OUT);
            });
    return file.table.numbers(at).mapToInt(number -> (int) number).toArray();
  }

  private Geometry geometry() {
    int[] inlines = lines(file.find(TitledTable.INLINE));
    int[] crosslines = lines(file.find(TitledTable.CROSSLINE));
    double[] xs = numbers(file.find(TitledTable.X));
    double[] ys = numbers(file.find(TitledTable.Y));
    Positions positions = Positions.of(trace -> xs[trace], trace -> ys[trace]);
    Axis down = Axis.covering(inlines);
    Axis across = Axis.covering(crosslines);
    if (down.count() == 1) {
      return new LineGeometry(LineGeometry.Numbering.CROSSLINE, inlines[0], crosslines, positions);
    }
    if (across.count() == 1) {
      return new LineGeometry(LineGeometry.Numbering.INLINE, crosslines[0], inlines, positions);
    }
    if ((long) down.count() * across.count() > MOST_CELLS) {
      throw file.notes.refusal("its line numbers are too far apart for one map" + WAY_OUT);
    }
    try {
      return new CubeGeometry(inlines, crosslines, positions);
    } catch (IllegalArgumentException repeated) {
      throw file.notes.refusal("it has two rows for one place" + WAY_OUT);
    }
  }
}
