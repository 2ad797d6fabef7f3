package org.spectrace.wells.tie.verbs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.GisFiles;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.verb.CommandVerb;
import org.spectrace.core.verb.Invocation;
import org.spectrace.core.verb.Usage;
import org.spectrace.wells.tie.calibration.Calibration;
import org.spectrace.wells.tie.calibration.MapFile;
import org.spectrace.wells.tie.calibration.PointsFile;
import org.spectrace.wells.tie.calibration.WellValues;

/** {@code spectrace calibrate}. */
@ServiceProvider(service = CommandVerb.class, position = 200)
public final class CalibrateVerb implements CommandVerb {
  private static final Parameter<Path> POINTS =
      Parameter.file("points", "Values at wells")
          .help("A table of wells, with inline and crossline or x and y, and their values.");
  private static final List<Parameter<?>> OPTIONS = List.of(POINTS, NumberStyle.DECIMAL);
  private static final Usage.Text COLUMNS =
      new Usage.Text("columns", "NAMES", "One or a few columns of the map, with commas between.");
  private static final Usage.Text VALUE =
      new Usage.Text("value", "NAME", "The column of the wells' values, if there are several.");
  private static final Usage.Text BETWEEN =
      new Usage.Text(
          "between", "TOP,BASE", "Take the thickness between two tops of the table as the values.");

  @Override
  public Usage usage() {
    return Usage.of(
            "calibrate",
            "Fit a map to values at wells, and test the fit on each well in turn.",
            "MAP.csv --points WELLS.csv --columns NAMES -o OUT.csv [options]")
        .withInput("MAP.csv", "A map that 'run --horizon' wrote.")
        .withOutput("OUT.csv", "The calibrated map: .csv, or .zmap for a cube.")
        .withText(COLUMNS)
        .withParameters(List.of(POINTS))
        .withText(VALUE)
        .withText(BETWEEN)
        .withParameters(List.of(NumberStyle.DECIMAL))
        .withJson();
  }

  @Override
  public void run(Invocation call) {
    Values values = call.values(OPTIONS);
    Path points =
        values
            .find(POINTS)
            .orElseThrow(
                () -> new InputException("No wells were given; name a table with --points."));
    List<Path> inputs = List.of(call.input(0), points);
    Optional<Destination> target =
        call.output()
            .map(file -> Destination.of(List.of(file), inputs, call.overwrite()).watchingInputs());
    HorizonMap map = MapFile.read(call.input(0), names(call, COLUMNS));
    PointsFile table =
        new PointsFile(points, values.find(NumberStyle.DECIMAL), map.horizon().geometry());
    Calibration calibration =
        new Calibration(
            map, IntStream.range(0, map.outputs().size()).boxed().toList(), valuesOf(table, call));
    List<String> warnings = new ArrayList<>(calibration.warnings());
    call.output()
        .ifPresent(
            file ->
                warnings.addAll(GisFiles.check(file, map.horizon().geometry(), Optional.empty())));
    target.ifPresent(destination -> write(calibration.map(), destination));
    warnings.addAll(map.warnings());
    call.warn(warnings);
    if (call.json()) {
      call.printJson(json(calibration, warnings));
    } else {
      call.print(calibration.formula());
      call.print(calibration.verdict());
      call.output().ifPresent(file -> call.print(file.toString()));
    }
  }

  private static void write(HorizonMap map, Destination destination) {
    // This refuses a format that does not suit the map.
    HorizonFiles.filesFor(destination.files().get(0), map.horizon().geometry(), map.outputs());
    HorizonFiles.write(map, destination);
  }

  private static List<String> names(Invocation call, Usage.Text option) {
    return call.text(option).stream()
        .flatMap(text -> Arrays.stream(text.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  private static WellValues valuesOf(PointsFile table, Invocation call) {
    List<String> tops = names(call, BETWEEN);
    if (tops.isEmpty()) {
      return table.values(call.text(VALUE));
    }
    if (call.text(VALUE).isPresent()) {
      throw new InputException(VALUE + " and " + BETWEEN + " both choose the values; give one.");
    }
    if (tops.size() != 2) {
      throw new InputException(BETWEEN + " takes two names, as TOP,BASE.");
    }
    return table.between(tops.get(0), tops.get(1));
  }

  private static Map<String, Object> json(Calibration calibration, List<String> warnings) {
    Map<String, Object> slopes = new LinkedHashMap<>();
    for (int column = 0; column < calibration.columns().size(); column++) {
      slopes.put(calibration.columns().get(column).name(), calibration.slope(column));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("wells", calibration.points().size());
    json.put("leaveOneOutError", JsonNumbers.of(calibration.error()));
    json.put("errorOfMean", JsonNumbers.of(calibration.errorOfMean()));
    json.put("better", calibration.better());
    json.put("intercept", calibration.intercept());
    json.put("slopes", slopes);
    json.put("points", calibration.points().stream().map(CalibrateVerb::json).toList());
    json.put("warnings", warnings);
    return json;
  }

  private static Map<String, Object> json(Calibration.Point point) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("well", point.name());
    json.put("measured", JsonNumbers.of(point.measured()));
    json.put("fitted", JsonNumbers.of(point.fitted()));
    json.put("leftOut", JsonNumbers.of(point.leftOut()));
    return json;
  }
}
