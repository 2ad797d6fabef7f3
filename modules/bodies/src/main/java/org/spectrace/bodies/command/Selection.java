package org.spectrace.bodies.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.spectrace.bodies.Footprint;
import org.spectrace.bodies.GeoJsonReader;
import org.spectrace.bodies.Likeness;
import org.spectrace.bodies.Outline;
import org.spectrace.bodies.TraceMap;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;
import org.spectrace.core.table.Notes;
import org.spectrace.core.verb.Invocation;
import org.spectrace.core.verb.Usage;

/** The options that say where a body lies. Each further one narrows it. */
final class Selection {
  static final Parameter<Path> OUTLINE =
      Parameter.file("outline", "Outline")
          .help("A GeoJSON file of polygons in the survey's coordinates. Each feature is a body.");
  static final Usage.Text CORNERS =
      new Usage.Text(
          "corners", "IL,XL/...", "The corners of a polygon, such as 600,510/640,510/640,560.");
  static final Usage.Text SEED =
      new Usage.Text(
          "seed", "IL,XL[/...]", "Grow the body from these traces, over those that are like them.");
  static final Usage.Text ON =
      new Usage.Text(
          "on",
          "MAP[,...]",
          "The map to grow on, or those of a blend. It may be left out if the file has one.");
  static final Parameter<Double> TOLERANCE =
      Parameter.decimal("tolerance", "Tolerance", 0, 100)
          .in(Unit.of("%"))
          .byDefault(20.0)
          .help("How far a trace may differ from its seed, as a share of the map's range.");
  static final Usage.Text WHERE =
      new Usage.Text(
          "where",
          "MAP=FROM:TO[,...]",
          "Take only traces whose values lie in these ranges, as in a box on a cross-plot.");
  static final Parameter<Boolean> FILL =
      Parameter.flag("fill-holes", "Fill holes").help("Take in the holes of the body.");
  static final List<Parameter<?>> PARAMETERS = List.of(OUTLINE, TOLERANCE, FILL);

  private static final String NAME = "Body";

  private final Invocation call;
  private final Values values;
  private final MapFile file;
  private final CubeGeometry cube;

  Selection(Invocation call, MapFile file) {
    this.call = call;
    this.file = file;
    values = call.values(PARAMETERS);
    cube = file.survey().cube();
  }

  /** The bodies by name. None is empty. */
  Map<String, Outline> bodies() {
    if (call.text(SEED).isEmpty()
        && (call.text(ON).isPresent() || !call.given(List.of(TOLERANCE)).isEmpty())) {
      throw new InputException(
          ON + " and " + TOLERANCE + " are for growing; give " + SEED + " too.");
    }
    Map<String, Outline> bodies = new LinkedHashMap<>(polygons());
    if (call.text(SEED).isPresent() || call.text(WHERE).isPresent()) {
      Optional<Footprint> fence =
          bodies.values().stream().reduce(Outline::plus).map(all -> new Footprint(all, cube));
      IntPredicate allowed = ranges().and(trace -> fence.isEmpty() || fence.get().holds(trace));
      bodies =
          new LinkedHashMap<>(
              Map.of(
                  NAME,
                  Outline.ofTraces(
                      cube, call.text(SEED).map(seeds -> grown(seeds, allowed)).orElse(allowed))));
    } else if (bodies.isEmpty()) {
      throw new InputException(
          "Say where the body lies, with "
              + SEED
              + ", "
              + CORNERS
              + ", "
              + OUTLINE
              + " or "
              + WHERE
              + ".");
    }
    if (bodies.values().stream()
        .allMatch(body -> new Footprint(body, cube).traces().findAny().isEmpty())) {
      throw new InputException(
          "No trace of " + file.file() + " lies in the body; check its place and its ranges.");
    }
    bodies.replaceAll((name, body) -> values.get(FILL) ? body.filled() : body);
    return bodies;
  }

  private Map<String, Outline> polygons() {
    if (call.text(CORNERS).isPresent() && values.find(OUTLINE).isPresent()) {
      throw new InputException(
          CORNERS + " and " + OUTLINE + " both give a polygon; leave one out.");
    }
    return call.text(CORNERS)
        .map(text -> Map.of(NAME, Outline.ofCorners(places(CORNERS, text))))
        .or(() -> values.find(OUTLINE).map(path -> GeoJsonReader.read(path, file.survey())))
        .orElse(Map.of());
  }

  private IntPredicate ranges() {
    IntPredicate all = trace -> true;
    for (String clause :
        call.text(WHERE).map(text -> List.of(text.split(",", -1))).orElse(List.of())) {
      String[] words = clause.split("[=:]", -1);
      if (words.length != 3 || !(end(words[1], -1) <= end(words[2], 1))) {
        throw new InputException(
            WHERE + " takes MAP=FROM:TO, low to high, not " + Notes.quoted(clause) + ".");
      }
      TraceMap map = file.column(words[0]);
      // Maps hold floats, so the ends must too if they are to be included.
      float from = (float) end(words[1], -1);
      float to = (float) end(words[2], 1);
      all = all.and(trace -> (float) map.answer(trace) >= from && (float) map.answer(trace) <= to);
    }
    return all;
  }

  /** An end that is left out is open. */
  private static double end(String text, int side) {
    return text.isBlank()
        ? side * Double.POSITIVE_INFINITY
        : Numbers.parse(text).orElse(Double.NaN);
  }

  private IntPredicate grown(String text, IntPredicate allowed) {
    List<TraceMap> maps = mapsToGrowOn();
    Likeness likeness =
        maps.stream()
            .map(map -> Likeness.on(map, cube))
            .reduce(Likeness::and)
            .orElse(Likeness.on(trace -> 0, Output.Scale.LEVEL, 1));
    List<Integer> seeds = new ArrayList<>();
    for (double[] place : places(SEED, text)) {
      int trace =
          cube.traceAt(
              cube.inlines().indexOf((int) Math.round(place[0])),
              cube.crosslines().indexOf((int) Math.round(place[1])));
      String seed =
          "The seed at inline "
              + Numbers.brief(place[0])
              + ", crossline "
              + Numbers.brief(place[1]);
      if (!likeness.knows(trace)) {
        throw new InputException(
            seed + " has no value in " + file.file() + "; choose a trace in the body.");
      }
      if (!allowed.test(trace)) {
        throw new InputException(
            seed + " lies outside the polygon or the ranges; choose a trace inside.");
      }
      seeds.add(trace);
    }
    return likeness.grow(cube, seeds, values.get(TOLERANCE), allowed)::get;
  }

  /** None where the ranges alone say what joins. */
  private List<TraceMap> mapsToGrowOn() {
    if (call.text(ON).isPresent()) {
      return Stream.of(call.text(ON).get().split(",", -1)).map(file::column).toList();
    }
    if (call.text(WHERE).isPresent() && call.given(List.of(TOLERANCE)).isEmpty()) {
      return List.of();
    }
    List<TraceMap> maps = file.maps();
    if (maps.size() > 2) {
      throw new InputException(
          file.file()
              + " has several maps; name those to grow on, as in "
              + ON
              + " "
              + maps.get(1).output().name()
              + ".");
    }
    return List.of(maps.get(maps.size() - 1));
  }

  private static List<double[]> places(Usage.Text option, String text) {
    List<double[]> places = new ArrayList<>();
    for (String pair : text.strip().replaceAll("\\s*,\\s*", ",").split("[/;\\s]+", -1)) {
      double[] place =
          Stream.of(pair.split(",", -1))
              .mapToDouble(number -> Numbers.parse(number).orElse(Double.NaN))
              .toArray();
      if (place.length != 2 || !(Math.hypot(place[0], place[1]) < Integer.MAX_VALUE)) {
        throw new InputException(
            option
                + " takes INLINE,CROSSLINE pairs with / between them, not "
                + Notes.quoted(pair)
                + ".");
      }
      places.add(place);
    }
    return places;
  }
}
