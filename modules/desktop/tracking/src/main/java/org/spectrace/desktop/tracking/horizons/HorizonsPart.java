package org.spectrace.desktop.tracking.horizons;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.DataPart;
import org.spectrace.desktop.model.Rereading;

/** Horizons in the workspace file. docs/workspaces.md describes the form. */
@ServiceProvider(service = DataPart.class)
public final class HorizonsPart implements DataPart<Horizons> {
  /** So that an edit of one horizon does not pack the others again. */
  private final Map<Horizon, String> packed = Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public String key() {
    return "horizons";
  }

  @Override
  public int version() {
    return 2;
  }

  @Override
  public Class<Horizons> type() {
    return Horizons.class;
  }

  @Override
  public String write(Horizons horizons) {
    JsonArray all = new JsonArray();
    for (Horizons.Entry entry : horizons.entries()) {
      JsonObject json = new JsonObject();
      json.addProperty("name", entry.name());
      json.addProperty("colour", entry.colour());
      json.addProperty("drawn", entry.drawn());
      json.addProperty(
          "picks",
          packed.computeIfAbsent(entry.horizon(), horizon -> PackedPicks.pack(horizon.times())));
      JsonArray manual = new JsonArray();
      entry.manual().stream().sorted().forEach(manual::add);
      json.add("manual", manual);
      all.add(json);
    }
    return all.toString();
  }

  @Override
  public Horizons read(String text, int version, Volume volume, Map<String, String> state) {
    List<Horizons.Entry> entries = new ArrayList<>();
    for (JsonElement element : JsonParser.parseString(text).getAsJsonArray()) {
      JsonObject json = element.getAsJsonObject();
      String name = json.get("name").getAsString();
      Geometry geometry = volume.geometry();
      Horizon horizon =
          new Horizon(
              name,
              geometry,
              PackedPicks.unpack(name, json.get("picks").getAsString(), geometry.traceCount()));
      entries.add(
          version == 1
              ? new Horizons.Entry(
                  horizon, entries.size(), !state.containsKey("hidden." + entries.size()), Set.of())
              : new Horizons.Entry(
                  horizon,
                  json.get("colour").getAsInt(),
                  json.get("drawn").getAsBoolean(),
                  manualIn(json, horizon)));
    }
    return new Horizons(entries);
  }

  private static Set<Integer> manualIn(JsonObject json, Horizon horizon) {
    Set<Integer> manual = new HashSet<>();
    if (json.has("manual")) {
      json.getAsJsonArray("manual").forEach(trace -> manual.add(trace.getAsInt()));
    }
    if (manual.stream().anyMatch(trace -> trace < 0 || trace >= horizon.geometry().traceCount())) {
      throw PackedPicks.damaged(horizon.name(), new IndexOutOfBoundsException("A manual pick"));
    }
    return manual;
  }

  @Override
  public Horizons carried(Horizons horizons, Rereading reading) {
    IntUnaryOperator origins = reading.origins();
    Horizons carried = horizons;
    for (Horizon old : horizons.all()) {
      carried =
          carried.with(
              Horizon.of(
                  old.name(),
                  reading.after().geometry(),
                  trace -> {
                    int origin = origins.applyAsInt(trace);
                    return origin == Geometry.NO_TRACE
                        ? Double.NaN
                        : reading.time(old.time(origin));
                  }));
      Set<Integer> manual = horizons.manual(old.name());
      carried =
          carried.withManual(
              old.name(),
              IntStream.range(0, reading.after().geometry().traceCount())
                  .filter(trace -> manual.contains(origins.applyAsInt(trace)))
                  .boxed()
                  .collect(Collectors.toSet()));
    }
    return carried;
  }

  /** A horizon that differs from its namesake is kept beside it. */
  @Override
  public Horizons merged(Horizons held, Horizons recalled) {
    Horizons merged = held;
    for (Horizon horizon : recalled.all()) {
      if (held.all().stream().noneMatch(other -> Arrays.equals(other.times(), horizon.times()))) {
        String name = merged.freeName(horizon.name());
        merged = merged.with(horizon.named(name)).withManual(name, recalled.manual(horizon.name()));
      }
    }
    return merged;
  }
}
