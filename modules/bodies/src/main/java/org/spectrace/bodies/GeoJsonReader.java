package org.spectrace.bodies;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.spectrace.core.io.TextFile;
import org.spectrace.core.model.InputException;
import org.spectrace.core.table.Notes;

/** Reads the polygons of a GeoJSON file that is in a survey's own coordinates. */
public final class GeoJsonReader {
  private static final long MOST_BYTES = 100_000_000;

  /** No coordinate system has numbers this large. */
  private static final double FURTHEST = 1e12;

  private GeoJsonReader() {}

  /**
   * An outline for each feature that has polygons, by its name or else the file's.
   *
   * @throws InputException if there is none, or none lies on the survey
   */
  public static Map<String, Outline> read(Path file, Survey survey) {
    Notes notes = new Notes(file);
    Map<String, Outline> outlines = new LinkedHashMap<>();
    try {
      JsonObject root = JsonParser.parseString(TextFile.read(file, MOST_BYTES)).getAsJsonObject();
      boolean inLines = String.valueOf(root.get("crs")).contains(GeoJsonWriter.LINE_NUMBERS);
      AffineTransformation toLines =
          survey
              .fit()
              .filter(any -> !inLines)
              .map(survey::toLines)
              .orElseGet(AffineTransformation::new);
      for (JsonElement feature :
          root.has("features") ? list(root, "features").asList() : List.<JsonElement>of(root)) {
        List<Geometry> parts =
            polygonsIn(feature).map(toLines::transform).map(GeometryFixer::fix).toList();
        Outline outline =
            new Outline(
                parts.isEmpty() ? Outline.SHAPES.createPolygon() : OverlayNGRobust.union(parts));
        if (!outline.isEmpty()) {
          outlines.put(
              freeName(nameOf(feature.getAsJsonObject()).orElse(notes.stem()), outlines.keySet()),
              outline);
        }
      }
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      throw new InputException(file + " is not whole GeoJSON; export it again from the GIS.", e);
    }
    if (outlines.isEmpty()) {
      throw notes.refusal("It has no polygon; export the outline as a polygon, not as a line.");
    }
    if (outlines.values().stream()
        .allMatch(each -> new Footprint(each, survey.cube()).touched().findAny().isEmpty())) {
      throw notes.refusal(
          "Its polygons lie off the survey; export them in "
              + (survey.fit().isPresent()
                  ? "the survey's own coordinate system."
                  : "line numbers, with the crossline as X, since the survey has no coordinates."));
    }
    return outlines;
  }

  /** A name, with a number after it if it is taken. */
  public static String freeName(String wanted, Collection<String> taken) {
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  private static Optional<String> nameOf(JsonObject feature) {
    if (feature.get("properties") instanceof JsonObject properties) {
      for (String key : properties.keySet()) {
        if (key.equalsIgnoreCase("name") && properties.get(key).isJsonPrimitive()) {
          return Optional.of(properties.get(key).getAsString().strip())
              .filter(name -> !name.isEmpty());
        }
      }
    }
    return Optional.empty();
  }

  private static Stream<Geometry> polygonsIn(@Nullable JsonElement element) {
    if (!(element instanceof JsonObject object) || !object.has("type")) {
      return Stream.empty();
    }
    return switch (object.get("type").getAsString()) {
      case "Feature" -> polygonsIn(object.get("geometry"));
      case "GeometryCollection" ->
          list(object, "geometries").asList().stream().flatMap(GeoJsonReader::polygonsIn);
      case "Polygon" -> Stream.of(polygon(list(object, "coordinates")));
      case "MultiPolygon" ->
          list(object, "coordinates").asList().stream().map(GeoJsonReader::polygon);
      default -> Stream.empty();
    };
  }

  private static JsonArray list(JsonObject object, String member) {
    if (object.get(member) instanceof JsonArray array) {
      return array;
    }
    throw new JsonParseException("No list of " + member);
  }

  private static Geometry polygon(JsonElement rings) {
    LinearRing[] all =
        rings.getAsJsonArray().asList().stream()
            .map(GeoJsonReader::ring)
            .toArray(LinearRing[]::new);
    return all.length == 0
        ? Outline.SHAPES.createPolygon()
        : Outline.SHAPES.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  /** A ring that was left open is closed. */
  private static LinearRing ring(JsonElement places) {
    CoordinateList ring = new CoordinateList();
    for (JsonElement place : places.getAsJsonArray()) {
      double[] at =
          place.getAsJsonArray().asList().stream()
              .limit(2)
              .mapToDouble(JsonElement::getAsDouble)
              .toArray();
      if (at.length < 2 || !(Math.hypot(at[0], at[1]) < FURTHEST)) {
        throw new JsonParseException("Not a place: " + place);
      }
      ring.add(new Coordinate(at[0], at[1]), false);
    }
    ring.closeRing();
    return Outline.SHAPES.createLinearRing(ring.toCoordinateArray());
  }
}
