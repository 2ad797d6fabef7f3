package org.spectrace.desktop.wells.tying;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.DataPart;
import org.spectrace.desktop.model.DataSet;

/**
 * The options of each accepted tie, so that it comes back as it was. The well itself holds the
 * shift and the anchors.
 *
 * @param byWell text by option name, for each well's name
 */
public record TieSettings(Map<String, Map<String, String>> byWell) {
  static Map<String, String> of(DataSet data, String well) {
    return all(data).getOrDefault(well, Map.of());
  }

  static void keep(DataSet data, String well, Map<String, String> options) {
    Map<String, Map<String, String>> more = new TreeMap<>(all(data));
    more.put(well, new TreeMap<>(options));
    data.restorePart(TieSettings.class, Optional.of(new TieSettings(more)));
  }

  private static Map<String, Map<String, String>> all(DataSet data) {
    return data.part(TieSettings.class).map(TieSettings::byWell).orElse(Map.of());
  }

  /** Keeps them in the workspace file. */
  @ServiceProvider(service = DataPart.class)
  public static final class Part implements DataPart<TieSettings> {
    @Override
    public String key() {
      return "org.spectrace.desktop.wells.ties";
    }

    @Override
    public int version() {
      return 1;
    }

    @Override
    public Class<TieSettings> type() {
      return TieSettings.class;
    }

    @Override
    public String write(TieSettings settings) {
      JsonObject wells = new JsonObject();
      settings
          .byWell()
          .forEach(
              (well, options) -> {
                JsonObject json = new JsonObject();
                options.forEach(json::addProperty);
                wells.add(well, json);
              });
      return wells.toString();
    }

    @Override
    public TieSettings read(String json, int version, Volume volume, Map<String, String> state) {
      Map<String, Map<String, String>> byWell = new TreeMap<>();
      try {
        for (var well : JsonParser.parseString(json).getAsJsonObject().entrySet()) {
          Map<String, String> options = new TreeMap<>();
          well.getValue()
              .getAsJsonObject()
              .asMap()
              .forEach((name, text) -> options.put(name, text.getAsString()));
          byWell.put(well.getKey(), options);
        }
      } catch (RuntimeException e) {
        throw new InputException("The options of the ties are damaged; enter them again.", e);
      }
      return new TieSettings(byWell);
    }
  }
}
