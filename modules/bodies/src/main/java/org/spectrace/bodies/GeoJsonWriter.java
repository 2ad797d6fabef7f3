package org.spectrace.bodies;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Staging;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;

/**
 * Writes outlines as GeoJSON in the survey's own coordinates. The {@code crs} member of the 2008
 * specification names their system, since a GIS takes a file without it to be in WGS 84.
 */
public final class GeoJsonWriter {
  /** The name of the system in which X is the crossline and Y the inline. */
  static final String LINE_NUMBERS = "Crossline and inline numbers";

  /** Finer than a millimetre in any system. */
  private static final int DIGITS = 12;

  private final Survey survey;
  private final Optional<CoordinateSystem> system;
  private final List<String> warnings;

  /**
   * Checks that a survey can be in the system that the user named.
   *
   * @throws InputException if it cannot
   */
  public GeoJsonWriter(Survey survey, Optional<CoordinateSystem> system) {
    this.survey = survey;
    this.system = system;
    if (survey.fit().isPresent()) {
      warnings =
          system
              .map(named -> named.check(survey.cube()))
              .orElse(
                  List.of(
                      "No coordinate system was named, so assign one to the outline in the GIS."));
    } else if (system.isEmpty()) {
      warnings =
          List.of(
              "The survey has no coordinates, so the outline's X is the crossline and its Y the inline.");
    } else {
      throw new InputException(
          "The survey has no coordinates that could be in "
              + system.get()
              + "; leave the coordinate system out to get the outline in line numbers.");
    }
  }

  /** What the user should know of the file. */
  public List<String> warnings() {
    return warnings;
  }

  /** Writes one feature for each body. The file appears whole or not at all. */
  public void write(List<Measures> bodies, Destination file) {
    try (Staging staging = Staging.begin(file)) {
      try (Writer text = Files.newBufferedWriter(staging.path(0))) {
        JsonWriter json = new JsonWriter(text);
        json.beginObject().name("type").value("FeatureCollection");
        json.name("crs").beginObject().name("type").value("name");
        json.name("properties").beginObject().name("name").value(systemName());
        json.endObject().endObject().name("features").beginArray();
        for (Measures body : bodies) {
          writeFeature(body, json);
        }
        json.endArray().endObject().flush();
        text.write('\n');
      }
      staging.commit();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  private String systemName() {
    if (system.isPresent()) {
      return "urn:ogc:def:crs:EPSG::" + system.get().epsg();
    }
    if (survey.fit().isEmpty()) {
      return local(LINE_NUMBERS, "unknown", 1);
    }
    String unnamed = "Survey coordinates";
    return switch (survey.cube().positions().measure()) {
      case METRES -> local(unnamed, "metre", 1);
      case FEET -> local(unnamed, "foot", Positions.Measure.FEET.metresPerY());
      case DEGREES -> local(unnamed + " in degrees", "unknown", 1);
    };
  }

  private static String local(String name, String unit, double metres) {
    return "LOCAL_CS[\"" + name + "\",UNIT[\"" + unit + "\"," + Numbers.exact(metres) + "]]";
  }

  private void writeFeature(Measures body, JsonWriter json) throws IOException {
    json.beginObject().name("type").value("Feature").name("properties").beginObject();
    for (Map.Entry<String, Object> property : body.properties().entrySet()) {
      json.name(property.getKey());
      if (property.getValue() instanceof Number number) {
        json.value(number);
      } else {
        json.value(property.getValue().toString());
      }
    }
    json.endObject().name("geometry").beginObject().name("type").value("MultiPolygon");
    json.name("coordinates").beginArray();
    for (Polygon part : Outline.polygonsOf(survey.placed(body.outline()))) {
      json.beginArray();
      for (Coordinate[] ring : Outline.ringsOf(part)) {
        json.beginArray();
        for (Coordinate at : ring) {
          json.beginArray().jsonValue(Numbers.rounded(at.x, DIGITS));
          json.jsonValue(Numbers.rounded(at.y, DIGITS)).endArray();
        }
        json.endArray();
      }
      json.endArray();
    }
    json.endArray().endObject().endObject();
  }
}
