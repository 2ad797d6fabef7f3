package org.spectrace.batch.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.io.TextFile;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Table;
import org.spectrace.core.table.TableKind;
import org.spectrace.core.table.TableReader;
import org.spectrace.desktop.api.figure.MapPlacing;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.figure.Polyline;

/** The points, lines and polygons of a GeoJSON file or a table, as marks on a cube's map. */
record OverlayFile(Path file, CubeGeometry cube, MapPlacing placing) {
  private static final long MOST_BYTES = 100_000_000;
  private static final Point2D BREAK = new Point2D.Double(Double.NaN, Double.NaN);
  private static final String NAME = "(well|line)?\\W?name|well|line|label|uwi";
  private static final String X = "(surface\\W)?x|easting";
  private static final String Y = "(surface\\W)?y|northing";
  private static final String INLINE = "inline|iline|il";
  private static final String CROSSLINE = "crossline|xline|xl";

  /** Warns of those that lie off the survey, and refuses the file if all do. */
  List<Mark> marks(Color colour, Terminal terminal) {
    Notes notes = new Notes(file);
    String text = TextFile.read(file, MOST_BYTES);
    List<Mark> marks =
        text.stripLeading().startsWith("{") ? ofJson(text, colour, notes) : ofTable(colour, notes);
    long off = marks.stream().filter(mark -> !touchesSurvey(mark)).count();
    if (marks.isEmpty()) {
      throw notes.refusal("It has no point, line or polygon; give a file that has some.");
    } else if (off == marks.size()) {
      throw notes.refusal(
          "Nothing in it lies on the survey; give its places in "
              + (placing.isLocated()
                  ? "the survey's own X and Y."
                  : "inline and crossline numbers."));
    } else if (off > 0) {
      notes.tell(off + " of its " + marks.size() + " points and lines lie off the survey.");
    }
    terminal.warn(notes.sentences());
    return marks;
  }

  private boolean touchesSurvey(Mark mark) {
    Rectangle2D survey = new Rectangle2D.Double(-0.5, -0.5, cube.columns(), cube.rows());
    return mark instanceof Polyline line
        ? line.shape(point -> point).intersects(survey)
            || line.points().stream().anyMatch(survey::contains)
        : mark instanceof Marker dot && survey.contains(dot.column(), dot.sample());
  }

  /** Rows that share a name are a line, and a row on its own is a point. */
  private List<Mark> ofTable(Color colour, Notes notes) {
    TableKind kind =
        new TableKind(
            2,
            title -> isTitled(title, String.join("|", NAME, X, Y, INLINE, CROSSLINE)),
            line -> false);
    Table table =
        TableReader.read(TextLines.of(file, MOST_BYTES, () -> {}), kind, Optional.empty(), notes);
    boolean byXy = placing.isLocated() && column(table, X) >= 0 && column(table, Y) >= 0;
    int across = column(table, byXy ? X : CROSSLINE);
    int up = column(table, byXy ? Y : INLINE);
    if (across < 0 || up < 0) {
      throw notes.refusal(
          "It has no columns titled "
              + (placing.isLocated() ? "x and y, or " : "")
              + "inline and crossline; add a row of titles, such as "
              + (placing.isLocated() ? "name,x,y." : "name,inline,crossline."));
    }
    table
        .strays()
        .ifPresent(
            strays ->
                notes.tell(
                    "Line "
                        + strays.line()
                        + " gives no place; "
                        + strays.count()
                        + " such lines are left out."));
    int names = column(table, NAME);
    Map<String, List<Point2D>> places = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      Point2D place = new Point2D.Double(table.number(row, across), table.number(row, up));
      places
          .computeIfAbsent(
              names < 0 ? notes.stem() : table.text(row, names), name -> new ArrayList<>())
          .add(byXy ? placing.cellAt(place) : atLineNumbers(place));
    }
    return places.entrySet().stream()
        .map(
            each ->
                markOf(
                    each.getKey(),
                    each.getValue().stream().distinct().count() == 1
                        ? each.getValue().subList(0, 1)
                        : each.getValue(),
                    colour))
        .toList();
  }

  private Point2D atLineNumbers(Point2D numbers) {
    return new Point2D.Double(
        (numbers.getX() - cube.crosslines().first()) / cube.crosslines().step(),
        (cube.inlines().last() - numbers.getY()) / cube.inlines().step());
  }

  private static Mark markOf(String name, List<Point2D> points, Color colour) {
    return points.size() == 1
        ? new Marker(name, points.get(0).getX(), points.get(0).getY(), colour)
        : new Polyline(name, points, colour, Polyline.Style.BOLD);
  }

  private static int column(Table table, String titles) {
    return IntStream.range(0, table.width())
        .filter(column -> isTitled(table.titles().get(column), titles))
        .findFirst()
        .orElse(-1);
  }

  /** A unit may follow. */
  private static boolean isTitled(String title, String titles) {
    return title
        .strip()
        .replace('_', ' ')
        .matches("(?i)(" + titles + ")(\\s*[(\\[].*|\\s+(m|ft))?");
  }

  private List<Mark> ofJson(String text, Color colour, Notes notes) {
    try {
      return marksIn(JsonParser.parseString(text), "", colour).toList();
    } catch (JsonParseException
        | IllegalStateException
        | NumberFormatException
        | UnsupportedOperationException e) {
      throw notes.refusal("It is not whole GeoJSON; export it again from the GIS.");
    }
  }

  private Stream<Mark> marksIn(@Nullable JsonElement element, String outerName, Color colour) {
    if (element instanceof JsonArray parts) {
      return parts.asList().stream().flatMap(part -> marksIn(part, outerName, colour));
    }
    if (!(element instanceof JsonObject object)) {
      return Stream.empty();
    }
    String name = nameOf(object).orElse(outerName);
    if (!(object.get("coordinates") instanceof JsonArray coordinates)) {
      return Stream.of("features", "geometry", "geometries")
          .flatMap(member -> marksIn(object.get(member), name, colour));
    }
    List<Point2D> points = placesIn(coordinates).toList();
    return String.valueOf(object.get("type")).contains("Point")
        ? points.stream()
            .filter(point -> !Double.isNaN(point.getX()))
            .map(point -> markOf(name, List.of(point), colour))
        : Stream.of(new Polyline(name, points, colour, Polyline.Style.BOLD));
  }

  /** The places in lists of any depth, with a break after each list. */
  private Stream<Point2D> placesIn(JsonArray list) {
    if (list.size() >= 2 && list.get(0).isJsonPrimitive()) {
      return Stream.of(
          placing.cellAt(new Point2D.Double(list.get(0).getAsDouble(), list.get(1).getAsDouble())));
    }
    return Stream.concat(
        list.asList().stream().flatMap(part -> placesIn(part.getAsJsonArray())), Stream.of(BREAK));
  }

  private static Optional<String> nameOf(JsonObject feature) {
    return feature.get("properties") instanceof JsonObject properties
        ? properties.entrySet().stream()
            .filter(entry -> isTitled(entry.getKey(), NAME) && entry.getValue().isJsonPrimitive())
            .map(entry -> entry.getValue().getAsString())
            .findFirst()
        : Optional.empty();
  }
}
