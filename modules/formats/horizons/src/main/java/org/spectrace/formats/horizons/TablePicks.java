package org.spectrace.formats.horizons;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Table;

/** Picks from the rows of a table. */
final class TablePicks implements Picks {
  private static final List<String> OWN_TITLES = List.of("inline", "crossline", "x", "y", "z");

  /** IRAP ends each run of points with a row that has this in every column. */
  private static final double END_MARK = 999;

  /** A file may have a horizon in time and in depth under one name. */
  private record Key(String name, ZMeaning meaning) {}

  private final String form;
  private final Table table;
  private final Layout layout;
  private final Notes notes;
  private final double[] z;
  private final List<Key> horizons;
  private final List<int[]> rowsOfHorizon;
  private final Optional<Sites> sites;
  private final Optional<Sites.Landing> landing;

  TablePicks(PickTable picks, Optional<Volume> volume, Values options, Notes notes) {
    this.form = picks.form();
    this.table = picks.table();
    this.notes = notes;
    sites = volume.map(traces -> new Sites(traces.geometry(), options));
    layout = new LayoutDetection(table, volume, options, notes).detect();
    layout.without(role -> role == Role.NAME).columns().forEach(this::requireNumbers);
    int zColumn = layout.of(Role.Z);
    z = new double[table.rows()];
    Arrays.setAll(z, row -> isEndMark(row) ? Double.NaN : table.number(row, zColumn));
    ZValues values =
        new ZValues(
            volume, Collections.indexOfSubList(table.titles(), OWN_TITLES) == 0, options, notes);
    values.blankNulls(z);
    Map<Key, IntStream.Builder> parted =
        parted(volume.map(on -> on.sampling().domain()).orElse(Domain.TIME), options);
    horizons = List.copyOf(parted.keySet());
    rowsOfHorizon = parted.values().stream().map(rows -> rows.build().toArray()).toList();
    horizons.stream()
        .map(Key::meaning)
        .distinct()
        .forEach(meaning -> values.convert(z, () -> rowsWith(meaning), meaning));
    landing = sites.map(on -> on.land(table, layout, notes));
  }

  private void requireNumbers(Role role, int column) {
    table
        .firstWord(column)
        .ifPresent(
            row -> {
              throw notes.refusal(
                  "line "
                      + table.line(row)
                      + " has "
                      + Notes.quoted(table.text(row, column))
                      + " in column "
                      + (column + 1)
                      + ", where a number for "
                      + role.word()
                      + " should be; correct it, or set "
                      + role.option()
                      + ".");
            });
  }

  private boolean isEndMark(int row) {
    return layout.hasCoordinates()
        && Math.abs(table.number(row, layout.of(Role.X))) == END_MARK
        && table.number(row, layout.of(Role.Y)) == table.number(row, layout.of(Role.X))
        && table.number(row, layout.of(Role.Z)) == table.number(row, layout.of(Role.X));
  }

  /** The rows that have a pick, by horizon. */
  private Map<Key, IntStream.Builder> parted(Domain traces, Values options) {
    Map<Key, IntStream.Builder> parted = new LinkedHashMap<>();
    Deque<Table.Remark> remarks = new ArrayDeque<>(table.remarks());
    String title = table.titles().get(layout.of(Role.Z));
    Heading heading = Heading.NONE;
    Key key = new Key(notes.stem(), ZMeaning.of(title));
    for (int row = 0; row < table.rows(); row++) {
      Heading above = heading;
      while (!remarks.isEmpty() && remarks.getFirst().row() == row) {
        heading = heading.with(remarks.removeFirst().text());
      }
      if (row == 0 || !heading.equals(above)) {
        key = new Key(key.name, ZMeaning.of(title, heading, traces, options, notes));
      }
      // A spreadsheet may name a horizon on its first row only.
      String name = layout.has(Role.NAME) ? table.text(row, layout.of(Role.NAME)) : heading.name();
      if (!name.isEmpty() && !name.equals(key.name)) {
        key = new Key(name, key.meaning);
      }
      if (!Double.isNaN(z[row])) {
        parted.computeIfAbsent(key, any -> IntStream.builder()).add(row);
      }
    }
    return parted;
  }

  private IntStream rowsWith(ZMeaning meaning) {
    return IntStream.range(0, horizons.size())
        .filter(horizon -> meaning(horizon).equals(meaning))
        .flatMap(horizon -> Arrays.stream(rowsOfHorizon.get(horizon)));
  }

  @Override
  public String form() {
    return form;
  }

  @Override
  public List<String> names() {
    return horizons.stream().map(Key::name).toList();
  }

  @Override
  public ZMeaning meaning(int horizon) {
    return horizons.get(horizon).meaning;
  }

  @Override
  public DoubleStream z(int horizon) {
    return Arrays.stream(rowsOfHorizon.get(horizon)).mapToDouble(row -> z[row]);
  }

  @Override
  public Map<Role, Range> extents() {
    Map<Role, Range> extents = new EnumMap<>(Role.class);
    layout
        .without(role -> !role.isPosition())
        .columns()
        .forEach(
            (role, column) ->
                Ranges.of(
                        IntStream.range(0, table.rows())
                            .filter(row -> !isEndMark(row))
                            .mapToDouble(row -> table.number(row, column)))
                    .ifPresent(range -> extents.put(role, range)));
    return extents;
  }

  @Override
  public Placed place(int horizon, Geometry geometry) {
    Sites.Landing landed = landing.orElseThrow();
    int[] all = rowsOfHorizon.get(horizon);
    int[] rows = Arrays.stream(all).filter(row -> landed.traces()[row] >= 0).toArray();
    double[] times = new double[geometry.traceCount()];
    Arrays.fill(times, Double.NaN);
    int clashes =
        landed.byCoordinates()
            ? placeNearest(rows, landed, geometry.positions(), times)
            : placeInOrder(rows, landed.traces(), times);
    if (clashes > 0) {
      notes.doubt(
          clashes
              + " of the picks of "
              + Notes.quoted(horizons.get(horizon).name)
              + " would give a trace a second Z, and the first is kept; if the file holds several horizons, set "
              + Role.NAME.option()
              + ".");
    }
    return new Placed(times, all.length, rows.length);
  }

  /** Each trace takes the pick nearest to it. */
  private int placeNearest(int[] rows, Sites.Landing landed, Positions at, double[] times) {
    float[] distances = new float[times.length];
    int clashes = 0;
    for (int row : rows) {
      int trace = landed.traces()[row];
      float distance =
          (float)
              Math.hypot(
                  landed.places().x(row) - at.x(trace), landed.places().y(row) - at.y(trace));
      if (Double.isNaN(times[trace]) || distance < distances[trace]) {
        times[trace] = z[row];
        distances[trace] = distance;
      } else if (distance == distances[trace] && times[trace] != z[row]) {
        clashes++;
      }
    }
    return clashes;
  }

  /** Traces that share a number take its picks in turn, and the last pick serves the rest. */
  private int placeInOrder(int[] rows, int[] traces, double[] times) {
    int[] seen = new int[times.length];
    boolean counted =
        layout.has(Role.TRACE) && !layout.has(Role.CDP) && !layout.has(Role.CROSSLINE);
    int clashes = 0;
    for (int row : rows) {
      int trace = traces[row];
      List<Integer> alike = counted ? List.of(trace) : sites.orElseThrow().numberedAs(trace);
      if (seen[trace] >= alike.size() && times[trace] != z[row]) {
        clashes++;
      }
      for (int turn = seen[trace]++; turn < alike.size(); turn++) {
        times[alike.get(turn)] = z[row];
      }
    }
    return clashes;
  }
}
