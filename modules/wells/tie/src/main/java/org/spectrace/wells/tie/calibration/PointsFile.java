package org.spectrace.wells.tie.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.StatedUnit;

/** A table of values at wells, each placed by inline and crossline or by X and Y. */
public final class PointsFile {
  private static final Pattern VERTICAL = TitledTable.title("tvd(?:ss)?|z|subsea|elevation");
  private static final Pattern MEASURED = TitledTable.title("md|(?:measured)?depth");
  private static final Pattern LABEL = TitledTable.title("name|id|label");
  private static final int MOST_WELLS = 5000;

  private final TitledTable file;
  private final MapLocator locator;
  private final OptionalInt inline;
  private final OptionalInt crossline;
  private final OptionalInt x;
  private final OptionalInt y;
  private final OptionalInt name;
  private final boolean byLines;

  /**
   * Reads a table for a map of some traces.
   *
   * @throws InputException if it has no positions that the map has too
   */
  public PointsFile(Path path, Optional<NumberStyle.Mark> decimal, Geometry geometry) {
    file =
        new TitledTable(
            path,
            decimal,
            cell -> TitledTable.is(LABEL, cell) || cell.matches("(?i)value|thickness.*"));
    locator = new MapLocator(geometry);
    inline = file.find(TitledTable.INLINE);
    crossline = file.find(TitledTable.CROSSLINE);
    x = file.find(TitledTable.X);
    y = file.find(TitledTable.Y);
    name =
        Stream.of(
                file.find(TitledTable.WELL),
                file.find(LABEL),
                file.columns().filter(file.table::holdsWords).findFirst())
            .flatMapToInt(OptionalInt::stream)
            .findFirst();
    byLines =
        locator.isLine()
            ? inline.isPresent() || crossline.isPresent()
            : inline.isPresent() && crossline.isPresent();
    if (!byLines && !(x.isPresent() && y.isPresent() && locator.hasCoordinates())) {
      throw file.notes.refusal(
          "it does not place the wells on this map; give it columns titled inline and crossline"
              + (locator.hasCoordinates() ? ", or x and y." : "."));
    }
  }

  /** The titles of the columns that may hold the values. */
  public List<String> quantities() {
    return candidates().mapToObj(file::titleOf).toList();
  }

  private IntStream candidates() {
    List<OptionalInt> taken = List.of(inline, crossline, x, y, name);
    return file.columns()
        .filter(
            column -> file.table.holdsNumbers(column) && !taken.contains(OptionalInt.of(column)));
  }

  /** The values of the column with a title; without one, of the only column that has any. */
  public WellValues values(Optional<String> title) {
    int column = title.map(this::columnNamed).orElseGet(this::onlyColumn);
    return new WellValues(
        file.titleOf(column).isBlank() ? "Value" : file.titleOf(column),
        Double.NEGATIVE_INFINITY,
        everyRow(row -> file.number(row, column)),
        file.notes.sentences());
  }

  private int columnNamed(String title) {
    return file.find(title)
        .orElseThrow(
            () ->
                file.notes.refusal(
                    "it has no column "
                        + Notes.quoted(title)
                        + "; choose from "
                        + choices()
                        + "."));
  }

  private int onlyColumn() {
    int[] all = candidates().toArray();
    int[] likely =
        all.length == 1
            ? all
            : candidates()
                .filter(column -> !isDepth(column) && !TitledTable.is(LABEL, file.titleOf(column)))
                .toArray();
    if (likely.length == 1) {
      return likely[0];
    }
    return file.find("value")
        .orElseThrow(
            () ->
                file.notes.refusal(
                    all.length == 0
                        ? "it has no column of values beside the positions; add one."
                        : "it has the columns "
                            + choices()
                            + "; choose one with --value, or two tops with --between."));
  }

  private boolean isDepth(int column) {
    return TitledTable.is(VERTICAL, file.titleOf(column))
        || TitledTable.is(MEASURED, file.titleOf(column));
  }

  private String choices() {
    return candidates().mapToObj(file::titleOf).collect(Collectors.joining(", "));
  }

  /** The thickness between two tops, which are either two columns, or two rows of each well. */
  public WellValues between(String top, String base) {
    WellValues.checkDiffer(top, base);
    if (file.find(top).isPresent() && file.find(base).isPresent()) {
      int upper = columnNamed(top);
      int lower = columnNamed(base);
      return thickness(
          upper,
          everyRow(
              row ->
                  file.number(row, lower) * factor(lower)
                      - file.number(row, upper) * factor(upper)));
    }
    int tops =
        file.columns()
            .filter(
                column ->
                    rows().anyMatch(row -> names(row, column, top))
                        && rows().anyMatch(row -> names(row, column, base)))
            .findFirst()
            .orElseThrow(
                () ->
                    file.notes.refusal(
                        "it does not have both "
                            + Notes.quoted(top)
                            + " and "
                            + Notes.quoted(base)
                            + " as columns or as tops; check --between."));
    int depth = depthColumn();
    if (name.isEmpty() || name.getAsInt() == tops) {
      throw file.notes.refusal("it does not say which well a top is in; add a column titled well.");
    }
    Map<String, List<Integer>> wells = new LinkedHashMap<>();
    rows().forEach(row -> wells.computeIfAbsent(nameAt(row), any -> new ArrayList<>()).add(row));
    checkCount(wells.size());
    List<WellValue> values = new ArrayList<>();
    wells.forEach(
        (well, rows) -> {
          Optional<Integer> upper = rows.stream().filter(row -> names(row, tops, top)).findFirst();
          Optional<Integer> lower = rows.stream().filter(row -> names(row, tops, base)).findFirst();
          values.add(
              upper.isPresent() && lower.isPresent()
                  ? new WellValue(
                      well,
                      traceBetween(upper.get(), lower.get()),
                      factor(depth)
                          * (file.number(lower.get(), depth) - file.number(upper.get(), depth)))
                  : new WellValue(well, Geometry.NO_TRACE, Double.NaN));
        });
    return thickness(depth, values);
  }

  private int depthColumn() {
    OptionalInt vertical = file.find(VERTICAL);
    if (vertical.isPresent()) {
      return vertical.getAsInt();
    }
    file.notes.tell("it gives no TVD, so the thickness is too great in any well that slants.");
    return file.find(MEASURED)
        .orElseThrow(
            () -> file.notes.refusal("it has no depths of tops; title a column TVD or MD."));
  }

  private WellValues thickness(int depth, List<WellValue> values) {
    String title =
        StatedUnit.in(file.titleOf(depth))
            .map(unit -> unit.domain() == Domain.DEPTH ? WellValues.THICKNESS : "Thickness (ms)")
            .orElse("Thickness");
    return WellValues.thickness(title, values, file.notes.sentences());
  }

  private double factor(int column) {
    return StatedUnit.in(file.titleOf(column)).map(StatedUnit::factor).orElse(1.0);
  }

  private boolean names(int row, int column, String top) {
    return TitledTable.plain(file.table.text(row, column)).equals(TitledTable.plain(top));
  }

  private IntStream rows() {
    return IntStream.range(0, file.table.rows());
  }

  private void checkCount(int wells) {
    if (wells > MOST_WELLS) {
      throw file.notes.refusal("it has over " + MOST_WELLS + " wells; give one row for each well.");
    }
  }

  private List<WellValue> everyRow(IntToDoubleFunction value) {
    checkCount(file.table.rows());
    return rows()
        .mapToObj(
            row -> new WellValue(nameAt(row), traceBetween(row, row), value.applyAsDouble(row)))
        .toList();
  }

  private String nameAt(int row) {
    String given = name.isPresent() ? file.table.text(row, name.getAsInt()) : "";
    return given.isEmpty() ? "line " + file.table.line(row) : given;
  }

  /** Halfway between the places of two rows; by X and Y where they have no line numbers. */
  private int traceBetween(int first, int second) {
    double along = mean(inline, first, second);
    double across = mean(crossline, first, second);
    boolean numbered =
        locator.isLine()
            ? !(Double.isNaN(along) && Double.isNaN(across))
            : !Double.isNaN(along + across);
    return byLines && numbered
        ? locator.atLines(along, across)
        : locator.atCoordinates(mean(x, first, second), mean(y, first, second));
  }

  private double mean(OptionalInt column, int first, int second) {
    return column.isEmpty()
        ? Double.NaN
        : (file.number(first, column.getAsInt()) + file.number(second, column.getAsInt())) / 2;
  }
}
