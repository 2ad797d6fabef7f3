package org.spectrace.desktop.wells;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.spectrace.core.model.Positions;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Overburden;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Trajectory;
import org.spectrace.wells.model.Well;

/** One well as JSON. docs/wells.md describes the form. */
final class WellJson {
  /** So that an edit of a well does not pack its logs again. */
  private static final Map<Log, List<String>> PACKED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private WellJson() {}

  static JsonObject write(Well well) {
    JsonObject json = new JsonObject();
    json.addProperty("name", well.name());
    if (well.head() instanceof Head.Coordinates at) {
      json.add("xy", numbers(at.x(), at.y()));
      at.measure().ifPresent(unit -> json.addProperty("xyUnit", unit.name()));
    } else if (well.head() instanceof Head.Lines at) {
      json.add(
          "at",
          Double.isNaN(at.inline())
              ? numbers(at.crossline())
              : numbers(at.inline(), at.crossline()));
    }
    json.addProperty("datum", well.datum());
    Trajectory path = well.trajectory();
    if (path.stations().isEmpty()) {
      json.add(
          "points",
          array(path.points(), at -> numbers(at.depth(), at.vertical(), at.east(), at.north())));
    } else {
      json.add(
          "stations",
          array(path.stations(), at -> numbers(at.depth(), at.inclination(), at.azimuth())));
    }
    writeLogs(well, json);
    json.add("tops", array(well.tops(), WellJson::top));
    json.add("checkShots", shots(well.checkShots()));
    Overburden above = well.overburden();
    json.addProperty("seismicDatum", above.seismicDatum());
    json.addProperty("waterDepth", above.waterDepth());
    json.addProperty("waterVelocity", above.waterVelocity());
    json.addProperty("replacementVelocity", above.replacementVelocity());
    json.addProperty("shift", well.alignment().shift());
    json.add("anchors", shots(well.alignment().anchors()));
    return json;
  }

  private static void writeLogs(Well well, JsonObject json) {
    List<String> depths = new ArrayList<>();
    JsonArray logs = new JsonArray();
    for (Log log : well.logs()) {
      List<String> packed =
          PACKED.computeIfAbsent(
              log,
              key ->
                  List.of(
                      PackedDoubles.pack(log.size(), log::depth),
                      PackedDoubles.pack(log.size(), log::value)));
      if (!depths.contains(packed.get(0))) {
        depths.add(packed.get(0));
      }
      JsonObject one = new JsonObject();
      one.addProperty("name", log.name());
      one.addProperty("unit", log.unit());
      one.addProperty("description", log.description());
      one.addProperty("depths", depths.indexOf(packed.get(0)));
      one.addProperty("values", packed.get(1));
      logs.add(one);
    }
    json.add("depths", array(depths, JsonPrimitive::new));
    json.add("logs", logs);
    JsonObject chosen = new JsonObject();
    new TreeMap<>(well.chosen())
        .forEach((quantity, log) -> chosen.addProperty(quantity.name(), log));
    json.add("chosen", chosen);
  }

  static Well read(JsonObject json) {
    List<double[]> depths = list(json, "depths", text -> PackedDoubles.unpack(text.getAsString()));
    Map<Quantity, String> chosen = new EnumMap<>(Quantity.class);
    json.getAsJsonObject("chosen")
        .asMap()
        .forEach((quantity, log) -> chosen.put(Quantity.valueOf(quantity), log.getAsString()));
    return new Well(
        json.get("name").getAsString(),
        head(json),
        json.get("datum").getAsDouble(),
        json.has("points")
            ? Trajectory.through(
                list(
                    json,
                    "points",
                    at ->
                        new Trajectory.Point(
                            number(at, 0), number(at, 1), number(at, 2), number(at, 3))))
            : Trajectory.surveyed(
                list(
                    json,
                    "stations",
                    at -> new Trajectory.Station(number(at, 0), number(at, 1), number(at, 2)))),
        list(json, "logs", log -> log(log.getAsJsonObject(), depths)),
        chosen,
        list(
            json,
            "tops",
            top -> new Top(top.getAsJsonArray().get(1).getAsString(), number(top, 0))),
        list(json, "checkShots", WellJson::shot),
        new Overburden(
            json.get("seismicDatum").getAsDouble(),
            json.get("waterDepth").getAsDouble(),
            json.get("waterVelocity").getAsDouble(),
            json.get("replacementVelocity").getAsDouble()),
        new Alignment(json.get("shift").getAsDouble(), list(json, "anchors", WellJson::shot)));
  }

  private static Head head(JsonObject json) {
    if (json.has("xy")) {
      return new Head.Coordinates(
          number(json.get("xy"), 0),
          number(json.get("xy"), 1),
          Optional.ofNullable(json.get("xyUnit"))
              .map(unit -> Positions.Measure.valueOf(unit.getAsString())));
    }
    if (!json.has("at")) {
      return new Head.Unknown();
    }
    JsonArray at = json.getAsJsonArray("at");
    return new Head.Lines(at.size() == 1 ? Double.NaN : number(at, 0), number(at, at.size() - 1));
  }

  private static Log log(JsonObject json, List<double[]> depths) {
    return new Log(
        json.get("name").getAsString(),
        json.get("unit").getAsString(),
        json.get("description").getAsString(),
        depths.get(json.get("depths").getAsInt()),
        PackedDoubles.unpack(json.get("values").getAsString()));
  }

  private static JsonArray top(Top top) {
    JsonArray json = numbers(top.depth());
    json.add(top.name());
    return json;
  }

  private static JsonArray shots(List<CheckShot> shots) {
    return array(shots, shot -> numbers(shot.depth(), shot.time()));
  }

  private static CheckShot shot(JsonElement json) {
    return new CheckShot(number(json, 0), number(json, 1));
  }

  private static JsonArray numbers(double... values) {
    return array(Arrays.stream(values).boxed().toList(), JsonPrimitive::new);
  }

  private static double number(JsonElement array, int index) {
    return array.getAsJsonArray().get(index).getAsDouble();
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> writer) {
    JsonArray array = new JsonArray();
    items.stream().map(writer).forEach(array::add);
    return array;
  }

  private static <T> List<T> list(JsonObject json, String key, Function<JsonElement, T> reader) {
    return json.getAsJsonArray(key).asList().stream().map(reader).toList();
  }
}
