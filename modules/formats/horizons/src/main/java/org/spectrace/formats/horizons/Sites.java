package org.spectrace.formats.horizons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.core.table.Table;

/** Finds the trace that each row of a table lies on. */
final class Sites {
  /** A line number written as a decimal may be this far from whole. */
  static final double WHOLE = 0.011;

  /**
   * Where rows landed.
   *
   * @param traces for each row, or {@link Geometry#NO_TRACE}
   * @param byCoordinates whether X and Y placed them
   * @param places the rows in the unit of the survey
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Landing(int[] traces, boolean byCoordinates, Places places) {}

  private final Geometry geometry;
  private final Values options;
  private final Optional<Locator> locator;
  private final Map<Integer, List<Integer>> tracesByNumber = new HashMap<>();

  Sites(Geometry geometry, Values options) {
    this.options = options;
    this.geometry = geometry;
    locator = Locator.of(geometry);
    if (geometry instanceof LineGeometry line) {
      for (int trace = 0; trace < line.traceCount(); trace++) {
        tracesByNumber.computeIfAbsent(line.number(trace), number -> new ArrayList<>()).add(trace);
      }
    }
  }

  boolean hasCoordinates() {
    return locator.isPresent();
  }

  /** All the traces that have this one's number: a 2D line may repeat a CDP. */
  List<Integer> numberedAs(int trace) {
    return geometry instanceof LineGeometry line
        ? tracesByNumber.getOrDefault(line.number(trace), List.of())
        : List.of(trace);
  }

  /** The traces that a layout would give. */
  int[] trial(Table table, Layout layout) {
    return land(table, layout, new Notes(Path.of(""))).traces();
  }

  /** By line numbers where they fit, since they are exact; otherwise by X and Y. */
  Landing land(Table table, Layout layout, Notes notes) {
    int[] numbered = byNumbers(table, layout);
    Places places = placesOf(table, layout, notes);
    int[] located = byCoordinates(places).toArray();
    long byNumbers = Arrays.stream(numbered).filter(trace -> trace >= 0).count();
    long byMap = Arrays.stream(located).filter(trace -> trace >= 0).count();
    if (byNumbers == 0) {
      if (byMap > 0 && layout.hasNumbers() && !isFreeLine()) {
        notes.doubt(
            "its line numbers miss the survey, so X and Y place the picks; check "
                + layout.options()
                + ".");
      }
      return new Landing(located, true, places);
    }
    boolean mapped =
        layout.hasCoordinates()
            && hasCoordinates()
            && table.numbers(layout.of(Role.X)).anyMatch(x -> x != 0);
    long agreeing =
        IntStream.range(0, numbered.length)
            .filter(row -> areNeighbours(numbered[row], located[row]))
            .count();
    if (mapped && agreeing < 0.9 * byNumbers) {
      if (isFreeLine() && byMap > 0) {
        return new Landing(located, true, places);
      }
      notes.doubt(
          "its X and Y are not those of the traces with the same numbers, and the numbers place the picks; to use X and Y, set only "
              + Role.X.option()
              + " and "
              + Role.Y.option()
              + ".");
    } else if (!mapped
        && isFreeLine()
        && layout.has(Role.INLINE)
        && layout.has(Role.CROSSLINE)
        && table.numbers(layout.of(Role.INLINE)).anyMatch(line -> line != 1)) {
      notes.doubt(
          "this 2D line has no inline number, so the picks are placed by column "
              + (layout.of(Role.CROSSLINE) + 1)
              + " alone; "
              + Role.CDP.option()
              + " chooses another.");
    }
    return new Landing(numbered, false, places);
  }

  /** A line that was not cut from a cube. */
  private boolean isFreeLine() {
    return geometry instanceof LineGeometry line
        && (line.numbering() == LineGeometry.Numbering.CDP
            || line.numbering() == LineGeometry.Numbering.TRACE);
  }

  private boolean areNeighbours(int one, int other) {
    return one >= 0
        && other >= 0
        && Math.abs(geometry.row(one) - geometry.row(other)) <= 1
        && Math.abs(geometry.column(one) - geometry.column(other)) <= 1;
  }

  private Places placesOf(Table table, Layout layout, Notes notes) {
    if (!layout.hasCoordinates()) {
      return new Places(table, layout, 1);
    }
    String title = table.titles().get(layout.of(Role.X));
    String stated =
        StatedUnit.in(title).isPresent()
            ? title
            : Heading.of(table.remarks().stream().map(Table.Remark::text).toList()).mapUnit();
    return new Places(
        table,
        layout,
        MapScale.of(
            stated,
            geometry,
            scale -> byCoordinates(new Places(table, layout, scale)).anyMatch(trace -> trace >= 0),
            options,
            notes));
  }

  private IntStream byCoordinates(Places places) {
    boolean possible = places.layout().hasCoordinates() && locator.isPresent();
    return IntStream.range(0, places.table().rows())
        .map(
            row ->
                possible
                    ? locator.get().traceNear(places.x(row), places.y(row))
                    : Geometry.NO_TRACE);
  }

  private int[] byNumbers(Table table, Layout layout) {
    IntUnaryOperator traceOfRow = row -> Geometry.NO_TRACE;
    if (layout.has(Role.INLINE) && layout.has(Role.CROSSLINE)) {
      // On a free line, the picks of one line belong to it whatever its number; those of many do
      // not.
      boolean anyLine =
          isFreeLine() && table.numbers(layout.of(Role.INLINE)).distinct().limit(2).count() == 1;
      traceOfRow =
          row ->
              traceAt(
                  anyLine ? 1 : whole(table, row, layout.of(Role.INLINE)),
                  whole(table, row, layout.of(Role.CROSSLINE)));
    } else if (layout.has(Role.CDP)) {
      traceOfRow = row -> firstNumbered(whole(table, row, layout.of(Role.CDP)));
    } else if (layout.has(Role.TRACE) && geometry instanceof LineGeometry) {
      traceOfRow = row -> geometry.traceAt(0, whole(table, row, layout.of(Role.TRACE)) - 1);
    }
    return IntStream.range(0, table.rows()).map(traceOfRow).toArray();
  }

  private int traceAt(int inline, int crossline) {
    if (geometry instanceof CubeGeometry cube) {
      return cube.traceAt(cube.inlines().indexOf(inline), cube.crosslines().indexOf(crossline));
    }
    LineGeometry line = (LineGeometry) geometry;
    int trace =
        firstNumbered(line.numbering() == LineGeometry.Numbering.INLINE ? inline : crossline);
    return trace >= 0 && line.inline(trace) == inline && line.crossline(trace) == crossline
        ? trace
        : Geometry.NO_TRACE;
  }

  private int firstNumbered(int number) {
    List<Integer> traces = tracesByNumber.get(number);
    return traces == null ? Geometry.NO_TRACE : traces.get(0);
  }

  /** A number that no trace has, if the cell is not a whole number. */
  private static int whole(Table table, int row, int column) {
    double value = table.number(row, column);
    return Math.abs(value - Math.rint(value)) <= WHOLE ? (int) Math.rint(value) : Integer.MIN_VALUE;
  }
}
