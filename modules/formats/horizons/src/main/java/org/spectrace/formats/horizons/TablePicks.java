package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;

/** Picks from the rows of a table. */
final class TablePicks implements Picks {
  private final Table table;
  private final Layout layout;
  private final Notes notes;
  private final double[] z;
  private final List<String> names;
  private final List<int[]> rowsOfHorizon;
  private final Optional<Sites> sites;
  private final Optional<Sites.Landing> landing;

  TablePicks(Table table, Optional<Volume> volume, Values options, Notes notes) {
    this.table = table;
    this.notes = notes;
    sites = volume.map(traces -> new Sites(traces.geometry()));
    layout = new LayoutDetection(table, sites, options, notes).detect();
    layout
        .without(role -> role == Role.NAME)
        .columns()
        .forEach((role, column) -> table.requireNumbers(column, role, notes));
    int zColumn = layout.of(Role.Z);
    z =
        new ZValues(volume.map(Volume::sampling), options, notes)
            .convert(table.numbers(zColumn), table.titles().get(zColumn));
    Map<String, IntStream.Builder> byName = new LinkedHashMap<>();
    String name = notes.stem();
    for (int row = 0; row < table.rows(); row++) {
      // A spreadsheet may name a horizon on its first row only.
      String written =
          layout.has(Role.NAME) ? table.text(row, layout.of(Role.NAME)) : table.block(row);
      name = written.isEmpty() ? name : Separator.withPlainSpaces(written);
      if (!Double.isNaN(z[row])) {
        byName.computeIfAbsent(name, key -> IntStream.builder()).add(row);
      }
    }
    names = List.copyOf(byName.keySet());
    rowsOfHorizon = byName.values().stream().map(rows -> rows.build().toArray()).toList();
    landing = sites.map(on -> on.land(table, layout, notes));
  }

  @Override
  public String form() {
    return table.form();
  }

  @Override
  public List<String> names() {
    return names;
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
                Notes.rangeOf(table.numbers(column)).ifPresent(range -> extents.put(role, range)));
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
            ? placeNearest(rows, landed.traces(), geometry.positions(), times)
            : placeInOrder(rows, landed.traces(), times);
    if (clashes > 0) {
      notes.doubt(
          clashes
              + " of the picks of "
              + Notes.quoted(names.get(horizon))
              + " would give a trace a second Z, and the first is kept; if the file holds several horizons, set "
              + Role.NAME.option()
              + ".");
    }
    return new Placed(times, all.length, rows.length);
  }

  /** Each trace takes the pick nearest to it. */
  private int placeNearest(int[] rows, int[] traces, Positions at, double[] times) {
    double[] distances = new double[times.length];
    int clashes = 0;
    for (int row : rows) {
      int trace = traces[row];
      double distance =
          Math.hypot(
              table.number(row, layout.of(Role.X)) - at.x(trace),
              table.number(row, layout.of(Role.Y)) - at.y(trace));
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
