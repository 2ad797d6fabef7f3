package org.spectrace.desktop.geobodies;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.bodies.BinSize;
import org.spectrace.bodies.Footprint;
import org.spectrace.bodies.Outline;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.DataPart;
import org.spectrace.desktop.model.Rereading;

/** Bodies in the workspace file. docs/bodies.md describes the form. */
@ServiceProvider(service = DataPart.class)
public final class BodiesPart implements DataPart<Bodies> {
  @Override
  public String key() {
    return "bodies";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public Class<Bodies> type() {
    return Bodies.class;
  }

  @Override
  public String write(Bodies bodies) {
    JsonArray all = new JsonArray();
    for (Body body : bodies.all()) {
      JsonObject json = new JsonObject();
      json.addProperty("name", body.name());
      json.addProperty("colour", body.colour());
      json.addProperty("drawn", body.drawn());
      json.addProperty("outline", body.outline().toString());
      JsonObject options = new JsonObject();
      body.options().forEach(options::addProperty);
      json.add("options", options);
      all.add(json);
    }
    JsonObject root = new JsonObject();
    bodies.bin().ifPresent(bin -> root.addProperty("bin", bin.toString()));
    root.add("bodies", all);
    return root.toString();
  }

  @Override
  public Bodies read(String text, int version, Volume volume, Map<String, String> state) {
    JsonObject root = JsonParser.parseString(text).getAsJsonObject();
    List<Body> all = new ArrayList<>();
    for (JsonElement element : root.getAsJsonArray("bodies")) {
      JsonObject json = element.getAsJsonObject();
      Map<String, String> options = new HashMap<>();
      json.getAsJsonObject("options")
          .asMap()
          .forEach((key, value) -> options.put(key, value.getAsString()));
      all.add(
          new Body(
              json.get("name").getAsString(),
              json.get("colour").getAsInt(),
              json.get("drawn").getAsBoolean(),
              Outline.parse(json.get("outline").getAsString()),
              options));
    }
    return new Bodies(
        all, Optional.ofNullable(root.get("bin")).map(bin -> BinSize.parse(bin.getAsString())));
  }

  /** Where the lines are numbered anew, a body stays on its traces. */
  @Override
  public Bodies carried(Bodies bodies, Rereading reading) {
    if (!(reading.before().geometry() instanceof CubeGeometry from
        && reading.after().geometry() instanceof CubeGeometry to)) {
      return bodies;
    }
    int[] origins = IntStream.range(0, to.traceCount()).map(reading.origins()).toArray();
    if (IntStream.range(0, origins.length)
        .filter(trace -> origins[trace] != Geometry.NO_TRACE)
        .allMatch(
            trace ->
                from.inline(origins[trace]) == to.inline(trace)
                    && from.crossline(origins[trace]) == to.crossline(trace))) {
      return bodies;
    }
    List<Body> moved = new ArrayList<>();
    for (Body body : bodies.all()) {
      Footprint old = new Footprint(body.outline(), from);
      Outline now =
          Outline.ofTraces(
              to, trace -> origins[trace] != Geometry.NO_TRACE && old.holds(origins[trace]));
      moved.add(now.isEmpty() ? body : body.with(now));
    }
    return new Bodies(moved, bodies.bin());
  }

  /** A body that differs from its namesake is kept beside it. */
  @Override
  public Bodies merged(Bodies held, Bodies recalled) {
    Bodies merged = new Bodies(held.all(), held.bin().or(recalled::bin));
    for (Body body : recalled.all()) {
      if (held.all().stream().noneMatch(other -> other.outline().equals(body.outline()))) {
        merged = merged.plus(body);
      }
    }
    return merged;
  }
}
