package org.spectrace.bodies.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.bodies.BinSize;
import org.spectrace.bodies.Footprint;
import org.spectrace.bodies.GeoJsonWriter;
import org.spectrace.bodies.Measures;
import org.spectrace.bodies.Outline;
import org.spectrace.bodies.RockVolume;
import org.spectrace.bodies.Survey;
import org.spectrace.bodies.TraceMap;
import org.spectrace.bodies.Velocity;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;
import org.spectrace.core.table.Notes;
import org.spectrace.core.verb.CommandVerb;
import org.spectrace.core.verb.Invocation;
import org.spectrace.core.verb.Usage;

/** {@code spectrace body}. */
@ServiceProvider(service = CommandVerb.class)
public final class BodyVerb implements CommandVerb {
  private static final Usage.Text THICKNESS =
      new Usage.Text(
          "thickness", "MAP", "The map of two-way thickness, for the gross rock volume.");
  private static final Usage.Text BIN =
      new Usage.Text(
          "bin",
          "M[xM]",
          "The metres between the map's inlines and between its crosslines, where it has no coordinates.");
  private static final Parameter<Boolean> DEPTH =
      Parameter.flag("depth", "Depth").help("The thickness is in metres, and needs no velocity.");
  private static final Parameter<Positions.Measure> UNIT =
      Parameter.choice("coordinate-unit", "Coordinate unit", Positions.Measure.class)
          .byDefault(Positions.Measure.METRES)
          .help("The unit of the map's X and Y, as 'info' gives it for the cube.");
  private static final Parameter<String> NAME =
      Parameter.text("name", "Name").help("The body's name.");
  private static final List<Parameter<?>> VELOCITY = List.of(Velocity.BEST, Velocity.RANGE);
  private static final List<Parameter<?>> OTHERS =
      List.of(UNIT, CoordinateSystem.OPTION, NAME, DEPTH);

  /** No survey has bins this small, in square metres, but one in degrees seems to. */
  private static final double SMALLEST_BIN = 1e-3;

  private static final Usage USAGE =
      Usage.of(
              "body",
              "Outline a body on a map, and give its area, statistics and volume.",
              "MAP.csv (--seed | --corners | --outline | --where) [options]")
          .withInput("MAP.csv", "A map of a cube that 'run --horizon' wrote.")
          .withOutput("OUT.geojson", "Write the outline, with its area and volume, as GeoJSON.")
          .withText(Selection.SEED)
          .withText(Selection.ON)
          .withText(Selection.CORNERS)
          .withText(Selection.WHERE)
          .withParameters(Selection.PARAMETERS)
          .withText(THICKNESS)
          .withParameters(VELOCITY)
          .withText(BIN)
          .withParameters(OTHERS)
          .withJson();

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public void run(Invocation call) {
    Values values = call.values(OTHERS);
    Optional<Velocity> velocity = Velocity.of(call.given(VELOCITY));
    Optional<BinSize> bin = call.text(BIN).map(BinSize::parse);
    Optional<CoordinateSystem> system =
        values.find(CoordinateSystem.OPTION).map(CoordinateSystem::parse);
    Optional<Destination> destination = call.output().map(output -> destination(output, call));
    Domain domain = values.get(DEPTH) ? Domain.DEPTH : Domain.TIME;
    Notes notes = new Notes(call.input(0));
    MapFile file = MapFile.read(call.input(0), values.get(UNIT), domain, notes);
    Optional<TraceMap> thickness = thickness(call, file, velocity.isPresent(), domain);
    Survey survey = file.survey();
    Optional<GeoJsonWriter> writer = destination.map(any -> new GeoJsonWriter(survey, system));
    Map<String, Outline> outlines = new Selection(call, file).bodies();
    List<Report> reports = new ArrayList<>();
    outlines.forEach(
        (own, outline) -> {
          Footprint body = new Footprint(outline, survey.cube());
          OptionalDouble binArea = binArea(file, body, bin, thickness.isPresent());
          String name =
              values
                  .find(NAME)
                  .map(given -> outlines.size() > 1 ? given + " " + own : given)
                  .orElse(own);
          Measures area = Measures.of(name, outline, body, binArea);
          reports.add(
              new Report(
                  thickness
                      .filter(map -> area.traces() > 0)
                      .map(
                          map ->
                              area.with(RockVolume.of(body, binArea.orElseThrow(), map, velocity)))
                      .orElse(area),
                  body,
                  binArea,
                  file.maps(),
                  domain));
        });
    call.warn(notes.sentences());
    if (survey.fit().isEmpty() && bin.isEmpty()) {
      call.warn(List.of(file.file() + " has no coordinates; give " + BIN + " to get the area."));
    } else if (survey.fit().isPresent() && bin.isPresent()) {
      call.warn(List.of("The area comes from " + BIN + ", and not from the map's coordinates."));
    }
    if (writer.isPresent()) {
      writer
          .get()
          .write(reports.stream().map(Report::measures).toList(), destination.orElseThrow());
      call.warn(writer.get().warnings());
    }
    if (call.json()) {
      call.printJson(Map.of("bodies", reports.stream().map(Report::tree).toList()));
    } else {
      reports.forEach(report -> report.lines().forEach(call::print));
      call.output().ifPresent(output -> call.print(output.toString()));
    }
  }

  private static Destination destination(Path output, Invocation call) {
    if (!output.toString().matches("(?is).*\\.(geo)?json")) {
      throw new InputException(output + " would hold GeoJSON; end its name with .geojson.");
    }
    List<Path> inputs = new ArrayList<>(List.of(call.input(0)));
    call.values(Selection.PARAMETERS).find(Selection.OUTLINE).ifPresent(inputs::add);
    return Destination.of(List.of(output), inputs, call.overwrite());
  }

  private static Optional<TraceMap> thickness(
      Invocation call, MapFile file, boolean velocity, Domain domain) {
    Optional<TraceMap> map = call.text(THICKNESS).map(file::column);
    if (map.isEmpty()) {
      if (velocity) {
        throw new InputException(
            "A volume needs a thickness as well as a velocity; name its map with "
                + THICKNESS
                + ".");
      }
      return map;
    }
    Output output = map.get().output();
    if (velocity && (domain == Domain.DEPTH || output.name().endsWith("-metres"))) {
      throw new InputException(
          output.name()
              + " is in metres already; give "
              + DEPTH
              + " and no velocity, or name a thickness in ms.");
    }
    if (!velocity && domain == Domain.TIME) {
      throw new InputException(
          "A volume needs "
              + Velocity.BEST
              + ", or "
              + DEPTH
              + " if "
              + output.name()
              + " is in metres.");
    }
    // A column that no step declares is the user's own, and has no known unit.
    if (!output.unit().equals(Unit.TIME)
        && !output.equals(Output.SEISMIC.renamed(output.name(), output.title()))) {
      throw new InputException(output.name() + " is not a thickness; name a map in ms or m.");
    }
    return map;
  }

  private static OptionalDouble binArea(
      MapFile file, Footprint body, Optional<BinSize> given, boolean needed) {
    OptionalDouble area = file.survey().binArea(body, given);
    if (area.isEmpty() && needed) {
      throw new InputException(
          file.file()
              + " has no coordinates, and a volume needs the size of a bin; give it in metres with "
              + BIN
              + ".");
    }
    if (given.isEmpty() && area.orElse(SMALLEST_BIN) < SMALLEST_BIN) {
      throw new InputException(
          file.file()
              + " has traces that are only millimetres apart; give "
              + UNIT
              + " degrees if that is their unit, or else "
              + BIN
              + ".");
    }
    return area;
  }
}
