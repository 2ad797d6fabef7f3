package org.spectrace.wells.model.files;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.io.FileDescriber;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Trajectory;

/** What {@code spectrace info} says of a well's files. */
@ServiceProvider(service = FileDescriber.class)
public final class WellDescriber implements FileDescriber {
  /** A description as it is put together. */
  private record Facts(Map<String, Object> fields, Map<String, String> rows) {
    void add(String field, String label, Object value) {
      fields.put(field, value);
      rows.put(label, value.toString());
    }

    /** To a tenth of a millimetre, which hides the rounding of a change of unit. */
    void addLength(String field, String label, double metres) {
      fields.put(field, new BigDecimal(Numbers.exact(Math.rint(metres * 1e4) / 1e4 + 0.0)));
      rows.put(label, Numbers.exact(Math.rint(metres * 100) / 100 + 0.0) + " m");
    }

    void addDepths(DepthColumn depths) {
      addLength("top", "Top", Arrays.stream(depths.values()).min().orElseThrow());
      addLength("base", "Base", Arrays.stream(depths.values()).max().orElseThrow());
      add(
          "depths",
          "Depths",
          depths.kind().map(WellOptions.SHOT_DEPTH.type()::format).orElse("not stated"));
    }
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(
        WellOptions.DEPTH_UNIT,
        WellOptions.TABLE_UNIT,
        WellOptions.NAME,
        WellOptions.NORTH,
        WellOptions.TRAVEL,
        NumberStyle.DECIMAL);
  }

  @Override
  public boolean recognises(Path file) {
    return WellFile.of(file).isPresent();
  }

  @Override
  public Description describe(Path file, Values options) {
    Notes notes = new Notes(file);
    Facts facts = new Facts(new LinkedHashMap<>(), new LinkedHashMap<>());
    facts.rows.put("File", String.valueOf(file.getFileName()));
    WellFile kind = WellFile.of(file).orElse(WellFile.DEVIATION);
    Supplier<Sheet> sheet =
        () ->
            SheetReader.read(file, kind == WellFile.TOPS ? 1 : 2, options, notes)
                .ofWell(options.find(WellOptions.NAME));
    switch (kind) {
      case LOGS -> logs(new LasFile(file, notes), options, notes, facts);
      case DEVIATION -> survey(Deviation.read(sheet.get(), options, OptionalDouble.empty()), facts);
      case CHECK_SHOTS ->
          shots(ShotTable.read(sheet.get(), options, OptionalDouble.empty()), notes, facts);
      case TOPS -> tops(TopsTable.read(sheet.get(), options, OptionalDouble.empty()), facts);
    }
    return new Description(facts.fields, facts.rows, notes.sentences());
  }

  private static void logs(LasFile file, Values options, Notes notes, Facts facts) {
    LasLogs logs = LasLogs.read(file, options, notes);
    LasHeader header = new LasHeader(file, logs.metres());
    facts.add("well", "Well", header.name().orElse(notes.stem()));
    facts.fields.put(
        "curves",
        logs.curves().stream()
            .map(curve -> ordered("name", curve.name(), "unit", curve.unit()))
            .toList());
    facts.rows.put(
        "Curves",
        logs.curves().stream()
            .map(curve -> curve.name() + (curve.unit().isEmpty() ? "" : " (" + curve.unit() + ")"))
            .collect(Collectors.joining(", ")));
    facts.add("samples", "Samples", logs.rows());
    facts.addLength("top", "Top", logs.depths().from());
    facts.addLength("base", "Base", logs.depths().to());
    header
        .datum()
        .or(header::remarkedDatum)
        .ifPresent(datum -> facts.addLength("datum", "Datum", datum.value()));
    try {
      Map<Quantity, String> chosen =
          new CurveChoice(logs.logs(), options, new Notes(Path.of(""))).chosen();
      Optional.ofNullable(chosen.get(Quantity.SONIC))
          .ifPresent(name -> facts.add("sonic", "Sonic", name));
      Optional.ofNullable(chosen.get(Quantity.DENSITY))
          .ifPresent(name -> facts.add("density", "Density", name));
      Optional.ofNullable(chosen.get(Quantity.GAMMA_RAY))
          .ifPresent(name -> facts.add("gammaRay", "Gamma ray", name));
    } catch (InputException unitless) {
      notes.tell("the unit of its sonic log is not known, and a tie will ask for it.");
    }
  }

  private static Map<String, Object> ordered(
      String firstKey, Object first, String secondKey, Object second) {
    Map<String, Object> both = new LinkedHashMap<>();
    both.put(firstKey, first);
    both.put(secondKey, second);
    return both;
  }

  private static void survey(Deviation survey, Facts facts) {
    Trajectory.Point end = survey.trajectory().end();
    facts.add("stations", "Stations", survey.stations());
    facts.addLength("md", "Last MD", end.depth());
    facts.addLength("tvd", "Last TVD", end.vertical());
    facts.addLength("east", "East", end.east());
    facts.addLength("north", "North", end.north());
    survey.datum().ifPresent(datum -> facts.addLength("datum", "Datum", datum.value()));
  }

  private static void shots(ShotTable table, Notes notes, Facts facts) {
    double[] depths = table.depths().values();
    List<CheckShot> raw =
        IntStream.range(0, depths.length)
            .mapToObj(row -> new CheckShot(depths[row], table.times()[row]))
            .toList();
    double factor =
        new TimeMeaning(new Frame(Trajectory.VERTICAL, Optional.empty()), Optional.empty(), 0)
            .factor(raw, table.millis(), table.travel(), "its times", notes);
    facts.add("checkShots", "Check shots", depths.length);
    facts.addDepths(table.depths());
    String last = Numbers.rounded(factor * Arrays.stream(table.times()).max().orElseThrow(), 9);
    facts.fields.put("time", new BigDecimal(last));
    facts.rows.put("Last time", last + " ms, two-way");
  }

  private static void tops(TopsTable table, Facts facts) {
    facts.fields.put("tops", table.names());
    facts.rows.put("Tops", String.join(", ", table.names()));
    facts.addDepths(table.depths());
  }
}
