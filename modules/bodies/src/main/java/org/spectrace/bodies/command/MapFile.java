package org.spectrace.bodies.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spectrace.bodies.Survey;
import org.spectrace.bodies.TraceMap;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Positions;
import org.spectrace.core.step.Output;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Table;
import org.spectrace.core.table.TableKind;
import org.spectrace.core.table.TableReader;

/**
 * The maps of a table that {@code run --horizon} wrote.
 *
 * @param survey the grid that its rows cover
 * @param maps its column {@code z}, and those after it
 */
record MapFile(Path file, Survey survey, List<TraceMap> maps) {
  private static final List<String> PLACE = List.of("inline", "crossline", "x", "y", "z");
  private static final long MOST_BYTES = 2_000_000_000;
  private static final long MOST_CELLS = 50_000_000;
  private static final String WAY_OUT = "; give a CSV map of a cube that 'run --horizon' wrote.";

  static MapFile read(Path file, Positions.Measure measure, Domain domain, Notes notes) {
    Table table =
        TableReader.read(
            TextLines.of(file, MOST_BYTES, () -> {}),
            new TableKind(
                2, title -> PLACE.contains(title.toLowerCase(Locale.ROOT)), line -> false),
            Optional.empty(),
            notes);
    List<String> names =
        table.titles().stream().map(title -> title.toLowerCase(Locale.ROOT)).toList();
    if (table.rows() == 0 || !names.stream().limit(PLACE.size()).toList().equals(PLACE)) {
      throw notes.refusal("It has no rows under the titles " + String.join(",", PLACE) + WAY_OUT);
    }
    if (table.strays().isPresent()) {
      throw notes.refusal(
          "Line " + table.strays().get().line() + " is not a row of the map; write the map again.");
    }
    CubeGeometry cube = grid(table, measure, notes);
    Steps steps = Steps.installed();
    List<Output> outputs =
        names.stream().skip(PLACE.size()).map(name -> outputOf(name, steps)).toList();
    float[][] values = new float[outputs.size()][table.rows()];
    for (int map = 0; map < values.length; map++) {
      for (int row = 0; row < table.rows(); row++) {
        values[map][row] = (float) table.number(row, PLACE.size() + map);
      }
    }
    Horizon horizon = new Horizon(notes.stem(), cube, table.numbers(PLACE.indexOf("z")).toArray());
    return new MapFile(
        file,
        Survey.of(cube),
        TraceMap.allOf(new HorizonMap(horizon, outputs, values, List.of()), domain, steps));
  }

  TraceMap column(String name) {
    return maps.stream()
        .filter(map -> map.output().name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + " has no map called "
                        + Notes.quoted(name)
                        + "; choose from "
                        + maps.stream()
                            .map(map -> map.output().name())
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** A further word, such as "metres" or "rms", may change the unit, so only a number keeps it. */
  private static Output outputOf(String name, Steps steps) {
    return DeclaredOutput.named(name, steps)
        .filter(declared -> declared.suffix().matches("(-[\\d.]+(hz|cpkm))?(-stratal-.*)?"))
        .map(DeclaredOutput::output)
        .orElse(Output.SEISMIC)
        .renamed(name, name);
  }

  private static CubeGeometry grid(Table table, Positions.Measure measure, Notes notes) {
    int[] inlines = lineNumbers(table, 0, notes);
    int[] crosslines = lineNumbers(table, 1, notes);
    double[] x = table.numbers(PLACE.indexOf("x")).toArray();
    double[] y = table.numbers(PLACE.indexOf("y")).toArray();
    int rows = Axis.covering(inlines).count();
    int columns = Axis.covering(crosslines).count();
    if (rows < 2 || columns < 2) {
      throw notes.refusal("It lies along one line, which has no area" + WAY_OUT);
    }
    if ((double) rows * columns > MOST_CELLS) {
      throw notes.refusal("Its line numbers are too far apart for one map" + WAY_OUT);
    }
    try {
      return new CubeGeometry(
          inlines, crosslines, Positions.of(row -> x[row], row -> y[row], measure));
    } catch (IllegalArgumentException e) {
      throw notes.refusal(e.getMessage() + WAY_OUT);
    }
  }

  private static int[] lineNumbers(Table table, int column, Notes notes) {
    int[] numbers = new int[table.rows()];
    for (int row = 0; row < numbers.length; row++) {
      double number = table.number(row, column);
      if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE / 2.0) {
        throw notes.refusal(
            "Line "
                + table.line(row)
                + " has no whole "
                + PLACE.get(column)
                + " number; write the map again.");
      }
      numbers[row] = (int) number;
    }
    return numbers;
  }
}
