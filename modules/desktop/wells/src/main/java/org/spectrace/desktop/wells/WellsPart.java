package org.spectrace.desktop.wells;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.DataPart;

/** Wells in the workspace file, whole, so that their own files are no longer needed. */
@ServiceProvider(service = DataPart.class)
public final class WellsPart implements DataPart<Wells> {
  @Override
  public String key() {
    return "org.spectrace.desktop.wells";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public Class<Wells> type() {
    return Wells.class;
  }

  @Override
  public String write(Wells wells) {
    JsonArray all = new JsonArray();
    for (Wells.Entry entry : wells.entries()) {
      JsonObject json = WellJson.write(entry.well());
      json.addProperty("shownLog", entry.shownLog());
      json.addProperty("drawn", entry.drawn());
      JsonObject options = new JsonObject();
      new TreeMap<>(entry.options()).forEach(options::addProperty);
      json.add("options", options);
      all.add(json);
    }
    return all.toString();
  }

  @Override
  public Wells read(String text, int version, Volume volume, Map<String, String> state) {
    List<Wells.Entry> entries = new ArrayList<>();
    try {
      for (JsonElement element : JsonParser.parseString(text).getAsJsonArray()) {
        JsonObject json = element.getAsJsonObject();
        Map<String, String> options = new HashMap<>();
        json.getAsJsonObject("options")
            .asMap()
            .forEach((name, value) -> options.put(name, value.getAsString()));
        entries.add(
            new Wells.Entry(
                WellJson.read(json),
                json.get("shownLog").getAsString(),
                json.get("drawn").getAsBoolean(),
                options));
      }
    } catch (RuntimeException e) {
      throw new InputException("The wells in the workspace are damaged; import them again.", e);
    }
    return new Wells(entries);
  }

  /** A well that differs from its namesake is kept beside it. */
  @Override
  public Wells merged(Wells held, Wells recalled) {
    Wells merged = held;
    for (Wells.Entry entry : recalled.entries()) {
      if (!held.all().contains(entry.well())) {
        String name = merged.freeName(entry.name());
        merged = merged.with(name, entry.with(entry.well().with(name, entry.well().head())));
      }
    }
    return merged;
  }
}
