package org.spectrace.desktop.paths;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.DataPart;
import org.spectrace.desktop.model.Rereading;

/** Arbitrary lines in the workspace file. docs/lines.md describes the form. */
@ServiceProvider(service = DataPart.class)
public final class LinesPart implements DataPart<Lines> {
  @Override
  public String key() {
    return "org.spectrace.desktop.paths";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public Class<Lines> type() {
    return Lines.class;
  }

  @Override
  public String write(Lines lines) {
    Gson gson = new Gson();
    JsonArray all = new JsonArray();
    for (TracePath line : lines.all()) {
      JsonObject json = new JsonObject();
      json.addProperty("name", line.name());
      json.add(
          "corners",
          gson.toJsonTree(
              line.corners().stream()
                  .map(corner -> new int[] {corner.row(), corner.column()})
                  .toArray(int[][]::new)));
      all.add(json);
    }
    return all.toString();
  }

  @Override
  public Lines read(String text, int version, Volume volume, Map<String, String> state) {
    Lines lines = new Lines(List.of());
    for (JsonElement element : JsonParser.parseString(text).getAsJsonArray()) {
      JsonObject json = element.getAsJsonObject();
      List<TracePath.Cell> corners =
          Stream.of(new Gson().fromJson(json.get("corners"), int[][].class))
              .map(pair -> new TracePath.Cell(pair[0], pair[1]))
              .toList();
      if (!fit(corners, volume.geometry())) {
        throw new InputException(
            "A stored line lies outside "
                + volume.name()
                + "; open an earlier copy of the workspace.");
      }
      lines = lines.with(json.get("name").getAsString(), corners);
    }
    return lines;
  }

  /** A line stays on the same cells of the grid, if the new reading has them. */
  @Override
  public Lines carried(Lines lines, Rereading reading) {
    return new Lines(
        lines.all().stream()
            .filter(line -> fit(line.corners(), reading.after().geometry()))
            .toList());
  }

  @Override
  public Lines merged(Lines held, Lines recalled) {
    Lines merged = held;
    for (TracePath line : recalled.all()) {
      if (held.all().stream().noneMatch(other -> other.corners().equals(line.corners()))) {
        merged = merged.with(line.name(), line.corners());
      }
    }
    return merged;
  }

  private static boolean fit(List<TracePath.Cell> corners, Geometry grid) {
    return grid instanceof CubeGeometry
        && corners.stream()
            .allMatch(
                cell ->
                    cell.row() >= 0
                        && cell.row() < grid.rows()
                        && cell.column() >= 0
                        && cell.column() < grid.columns());
  }
}
