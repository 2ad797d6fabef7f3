package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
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

/** A horizon from the nodes of a grid. */
final class GridPicks implements Picks {
  /** In steps of the grid. */
  private static final double LEAST_SLACK = 1e-3;

  private static final double MOST_SLACK = 0.1;

  private final Grid grid;
  private final Heading heading;
  private final ZMeaning meaning;
  private final boolean byNumbers;
  private final double[] z;
  private final Values options;
  private final Notes notes;

  GridPicks(Grid grid, Optional<Volume> volume, Values options, Notes notes) {
    this.grid = grid;
    this.options = options;
    this.notes = notes;
    heading = Heading.of(grid.comments());
    meaning =
        ZMeaning.of(
            "",
            heading,
            volume.map(on -> on.sampling().domain()).orElse(Domain.TIME),
            options,
            notes);
    byNumbers = grid.comments().contains(ZmapWriter.BY_NUMBERS);
    z = grid.values();
    ZValues values =
        new ZValues(volume, grid.comments().contains(ZmapWriter.MAKER), options, notes);
    values.blankNulls(z);
    values.convert(z, () -> IntStream.range(0, z.length), meaning);
  }

  @Override
  public String form() {
    return grid.form();
  }

  @Override
  public List<String> names() {
    return List.of(notes.stem());
  }

  @Override
  public ZMeaning meaning(int horizon) {
    return meaning;
  }

  @Override
  public DoubleStream z(int horizon) {
    return Arrays.stream(z).filter(Double::isFinite);
  }

  @Override
  public Map<Role, Range> extents() {
    int[] corners = {0, grid.columns() - 1, z.length - grid.columns(), z.length - 1};
    Range east = Ranges.of(Arrays.stream(corners).mapToDouble(this::x)).orElse(new Range(0, 0));
    Range north = Ranges.of(Arrays.stream(corners).mapToDouble(this::y)).orElse(new Range(0, 0));
    return new EnumMap<>(
        byNumbers
            ? Map.of(Role.CROSSLINE, east, Role.INLINE, north)
            : Map.of(Role.X, east, Role.Y, north));
  }

  @Override
  public Placed place(int horizon, Geometry geometry) {
    double[] times = new double[geometry.traceCount()];
    Arrays.fill(times, Double.NaN);
    int picks = (int) z(0).count();
    if (byNumbers) {
      return new Placed(
          times,
          picks,
          sample(Positions.of(geometry::crossline, geometry::inline), 1, times).cardinality());
    }
    Optional<Locator> locator = Locator.of(geometry);
    if (locator.isEmpty()) {
      return new Placed(times, picks, 0);
    }
    Positions at = geometry.positions();
    double scale =
        MapScale.of(
            heading.mapUnit(),
            geometry,
            tried -> !sample(at, tried, times).isEmpty(),
            options,
            notes);
    BitSet used = sample(at, scale, times);
    if (!used.isEmpty()) {
      // A grid finer than the bins has more nodes on the survey than there are traces.
      IntStream.range(0, z.length)
          .filter(
              node ->
                  Double.isFinite(z[node])
                      && locator.get().traceNear(scale * x(node), scale * y(node))
                          != Geometry.NO_TRACE)
          .forEach(used::set);
    }
    return new Placed(times, picks, used.cardinality());
  }

  /** Sets the time of every trace, and gives the nodes that are nearest to one. */
  private BitSet sample(Positions at, double scale, double[] times) {
    Bins nodes = grid.nodes();
    double rowSlack = Math.min(MOST_SLACK, 1.5 * grid.slack() / nodes.rowSpacing());
    double columnSlack = Math.min(MOST_SLACK, 1.5 * grid.slack() / nodes.columnSpacing());
    BitSet used = new BitSet();
    for (int trace = 0; trace < times.length; trace++) {
      double x = at.x(trace) / scale;
      double y = at.y(trace) / scale;
      double row = snapped(nodes.row(x, y), rowSlack);
      double column = snapped(nodes.column(x, y), columnSlack);
      times[trace] =
          isWithin(row, grid.rows()) && isWithin(column, grid.columns())
              ? Bilinear.at(this::node, row, column)
              : Double.NaN;
      if (!Double.isNaN(times[trace])) {
        used.set((int) Math.rint(row) * grid.columns() + (int) Math.rint(column));
      }
    }
    return used;
  }

  /** A place that is on a node, as far as a rounded header can tell, takes its value. */
  private static double snapped(double index, double slack) {
    return Math.abs(index - Math.rint(index)) < slack ? Math.rint(index) : index;
  }

  private boolean isWithin(double index, int count) {
    double margin = grid.cells() ? 0.5 : LEAST_SLACK;
    return index > -margin && index < count - 1 + margin;
  }

  private double x(int node) {
    int row = node / grid.columns();
    return grid.nodes().easting(row, node % grid.columns());
  }

  private double y(int node) {
    int row = node / grid.columns();
    return grid.nodes().northing(row, node % grid.columns());
  }

  private double node(int row, int column) {
    return row >= 0 && row < grid.rows() && column >= 0 && column < grid.columns()
        ? z[row * grid.columns() + column]
        : Double.NaN;
  }
}
