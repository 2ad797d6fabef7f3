package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.Values;

/**
 * A ZMAP+ grid: a header between two {@code @} signs, then columns from the west, each from the
 * north.
 */
final class ZmapGrid implements Picks {
  private static final Pattern START = Pattern.compile("(?i)\\s*+@([^,]*+),\\s*+GRID\\b.*");

  /** Full fields may run together, and then only a sign parts them. */
  private static final Pattern GAP = Pattern.compile("[\\s,\\x1A]+|(?<=[\\d.])(?=-)");

  private final Notes notes;
  private final boolean byNumbers;
  private final int rows;
  private final int columns;
  private final Range east;
  private final Range north;
  private final double[] z;

  /** The index of the line that starts a grid's header, if the file has one. */
  static OptionalInt startIn(List<String> lines) {
    return IntStream.range(0, Math.min(lines.size(), 1000))
        .filter(line -> START.matcher(lines.get(line)).matches())
        .findFirst();
  }

  ZmapGrid(
      List<String> lines, int start, Optional<Sampling> sampling, Values options, Notes notes) {
    this.notes = notes;
    byNumbers = lines.subList(0, start).contains(ZmapWriter.BY_NUMBERS);
    int end =
        IntStream.range(start + 1, lines.size())
            .filter(line -> lines.get(line).strip().startsWith("@"))
            .findFirst()
            .orElseThrow(this::badHeader);
    // Field width, null, null as text, decimals, first column; rows, columns, X range, Y range.
    double[] header =
        lines.subList(start + 1, end).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("!"))
            .flatMap(line -> Separator.COMMA.split(line.strip().replaceFirst(",$", "")).stream())
            .mapToDouble(cell -> Numbers.parse(cell).orElse(Double.NaN))
            .toArray();
    if (header.length < 11
        || !(header[5] >= 2 && header[6] >= 2 && header[7] < header[8] && header[9] < header[10])) {
      throw badHeader();
    }
    rows = (int) header[5];
    columns = (int) header[6];
    east = new Range(header[7], header[8]);
    north = new Range(header[9], header[10]);
    double[] nodes = nodesIn(lines, end + 1, header[1], header[2], header[3]);
    if (nodes.length != (long) rows * columns) {
      throw notes.refusal(
          "its header promises "
              + rows
              + " by "
              + columns
              + " nodes, but it has "
              + nodes.length
              + " values; it may be cut off, so copy or export it again.");
    }
    z = new ZValues(sampling, options, notes).convert(Arrays.stream(nodes), "");
  }

  private double[] nodesIn(
      List<String> lines, int first, double none, double noneAsText, double decimals) {
    DoubleStream.Builder nodes = DoubleStream.builder();
    NumberStyle style = new NumberStyle(Overrides.Mark.POINT, true);
    boolean points = false;
    for (int index = first; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.startsWith("!") || line.startsWith("+ ") || line.strip().equals("+")) {
        continue;
      }
      points |= line.contains(".");
      for (String cell : GAP.splitAsStream(line).filter(text -> !text.isEmpty()).toList()) {
        double value = style.parse(cell);
        if (Double.isNaN(value) && !NumberStyle.meansNoValue(cell)) {
          throw notes.refusal(
              "line "
                  + (index + 1)
                  + " has "
                  + Notes.quoted(cell)
                  + " where a grid value should be; correct it, or export the grid again.");
        }
        nodes.add(
            (float) value == (float) none || (float) value == (float) noneAsText
                ? Double.NaN
                : value);
      }
    }
    if (!points && decimals > 0) {
      notes.doubt(
          "its values have no decimal point and are taken as written, though its header implies "
              + Numbers.exact(decimals)
              + " decimals; if they are too large, export it with points.");
    }
    return nodes.build().toArray();
  }

  private InputException badHeader() {
    return notes.refusal(
        "its ZMAP+ header does not give the rows, the columns and rising X and Y ranges between two @ lines; export the grid again.");
  }

  @Override
  public String form() {
    return "ZMAP+ grid";
  }

  @Override
  public List<String> names() {
    return List.of(notes.stem());
  }

  @Override
  public DoubleStream z(int horizon) {
    return Arrays.stream(z).filter(Double::isFinite);
  }

  @Override
  public Map<Role, Range> extents() {
    return new EnumMap<>(
        byNumbers
            ? Map.of(Role.CROSSLINE, east, Role.INLINE, north)
            : Map.of(Role.X, east, Role.Y, north));
  }

  @Override
  public Placed place(int horizon, Geometry geometry) {
    double[] times = new double[geometry.traceCount()];
    Positions at =
        byNumbers ? Positions.of(geometry::crossline, geometry::inline) : geometry.positions();
    Optional<Locator> locator = Locator.of(geometry);
    BitSet used = new BitSet();
    for (int trace = 0; trace < times.length; trace++) {
      double row = (north.to() - at.y(trace)) / (north.to() - north.from()) * (rows - 1);
      double column = (at.x(trace) - east.from()) / (east.to() - east.from()) * (columns - 1);
      boolean inside =
          row > -1e-3 && row < rows - 1 + 1e-3 && column > -1e-3 && column < columns - 1 + 1e-3;
      times[trace] =
          inside && (byNumbers || locator.isPresent())
              ? Bilinear.at(this::node, row, column)
              : Double.NaN;
      if (!Double.isNaN(times[trace])) {
        used.set((int) Math.rint(column) * rows + (int) Math.rint(row));
      }
    }
    if (!used.isEmpty() && !byNumbers) {
      // A grid finer than the bins has more nodes on the survey than there are traces.
      IntStream.range(0, z.length)
          .filter(node -> Double.isFinite(z[node]) && isOn(locator.orElseThrow(), node))
          .forEach(used::set);
    }
    return new Placed(times, (int) z(0).count(), used.cardinality());
  }

  private boolean isOn(Locator locator, int node) {
    int column = node / rows;
    double x = east.from() + (east.to() - east.from()) * column / (columns - 1);
    double y = north.to() - (north.to() - north.from()) * (node % rows) / (rows - 1);
    return locator.traceNear(x, y) != Geometry.NO_TRACE;
  }

  private double node(int row, int column) {
    return row >= 0 && row < rows && column >= 0 && column < columns
        ? z[column * rows + row]
        : Double.NaN;
  }
}
