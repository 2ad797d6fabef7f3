package org.spectrace.formats.horizons;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spectrace.core.table.Table;

/** The orders in which programs write columns without titles, the likeliest first. */
final class ColumnOrders {
  /** Above any line number and below a projected coordinate. */
  private static final double LARGE = 50_000;

  private static final Map<Character, Role> LETTERS =
      Map.of(
          'I',
          Role.INLINE,
          'C',
          Role.CROSSLINE,
          'X',
          Role.X,
          'Y',
          Role.Y,
          'N',
          Role.CDP,
          'T',
          Role.TRACE,
          'Z',
          Role.Z);

  /**
   * OpendTect and Kingdom; OpenWorks; the same with the lines swapped; 2D lines; the plain forms.
   */
  private static final List<String> ORDERS =
      List.of(
          "XYICZ", "ICXYZ", "XYCIZ", "CIXYZ", "NXYZ", "XYNZ", "ICZ", "XYZ", "CIZ", "YXZ", "NZ",
          "TZ");

  private final Table table;
  private final int[] numeric;

  ColumnOrders(Table table) {
    this.table = table;
    numeric = IntStream.range(0, table.width()).filter(table::holdsNumbers).toArray();
  }

  /** The layouts that the values allow. */
  List<Layout> possible() {
    return ORDERS.stream()
        .filter(order -> order.length() <= numeric.length)
        .map(this::layoutOf)
        .filter(this::allowed)
        .toList();
  }

  private Layout layoutOf(String order) {
    Map<Role, Integer> columns = new HashMap<>();
    for (int i = 0; i < order.length(); i++) {
      columns.put(Objects.requireNonNull(LETTERS.get(order.charAt(i))), numeric[i]);
    }
    return new Layout(columns);
  }

  private boolean allowed(Layout layout) {
    for (Role role : List.of(Role.INLINE, Role.CROSSLINE, Role.CDP, Role.TRACE)) {
      if (layout.has(role) && !isWhole(layout.of(role))) {
        return false;
      }
    }
    if (layout.hasCoordinates() && layout.hasNumbers()) {
      // A third column of whole times, then an attribute, is not a CDP before a time.
      boolean unordered = layout.has(Role.CDP) && !runsOneWay(layout.of(Role.CDP));
      return !unordered
          && ((isLarge(layout.of(Role.X)) && isLarge(layout.of(Role.Y))) || tracksNumbers(layout));
    }
    if (layout.has(Role.INLINE)) {
      return !(isLarge(layout.of(Role.INLINE)) && isLarge(layout.of(Role.CROSSLINE)));
    }
    return layout.hasCoordinates() || numeric.length == 2 || !isWhole(layout.of(Role.Z));
  }

  /** Whether small X and Y, as of a local grid, move in step with the line numbers. */
  private boolean tracksNumbers(Layout layout) {
    if (!layout.has(Role.INLINE) || table.rows() < 3) {
      return false;
    }
    double[] strides =
        IntStream.range(1, Math.min(table.rows(), 500))
            .mapToDouble(
                row ->
                    stride(layout, Role.X, Role.Y, row)
                        / stride(layout, Role.INLINE, Role.CROSSLINE, row))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return strides.length > 0
        && strides[0] > 1
        && strides[strides.length * 3 / 4] < 1.02 * strides[strides.length / 4];
  }

  private double stride(Layout layout, Role one, Role other, int row) {
    return Math.hypot(
        table.number(row, layout.of(one)) - table.number(row - 1, layout.of(one)),
        table.number(row, layout.of(other)) - table.number(row - 1, layout.of(other)));
  }

  private boolean runsOneWay(int column) {
    double sum =
        IntStream.range(1, table.rows())
            .mapToDouble(
                row -> Math.signum(table.number(row, column) - table.number(row - 1, column)))
            .filter(Double::isFinite)
            .sum();
    return Math.abs(sum) >= 0.8 * (table.rows() - 1);
  }

  private boolean isWhole(int column) {
    return table
        .numbers(column)
        .noneMatch(value -> Math.abs(value - Math.rint(value)) > Sites.WHOLE);
  }

  private boolean isLarge(int column) {
    return table.numbers(column).filter(value -> Math.abs(value) > LARGE).count()
        > table.rows() / 2;
  }
}
