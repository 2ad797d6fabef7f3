package org.spectrace.core.horizon;

import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;

/** The least-squares plane through a horizon's picks: their mean place and time, and its slopes. */
record RegionalDip(double row, double column, double time, double perRow, double perColumn) {
  /** Picks whose spread is this flat lie on one line, across which the plane is level. */
  private static final double ONE_LINE = 1e-12;

  static RegionalDip of(Horizon horizon) {
    Geometry geometry = horizon.geometry();
    double row = horizon.picked().map(geometry::row).average().orElse(0);
    double column = horizon.picked().map(geometry::column).average().orElse(0);
    double time = horizon.picked().mapToDouble(horizon::time).average().orElse(0);
    double rows = 0;
    double columns = 0;
    double cross = 0;
    double alongRows = 0;
    double alongColumns = 0;
    for (int trace : horizon.picked().toArray()) {
      double down = geometry.row(trace) - row;
      double across = geometry.column(trace) - column;
      rows += down * down;
      columns += across * across;
      cross += down * across;
      alongRows += down * (horizon.time(trace) - time);
      alongColumns += across * (horizon.time(trace) - time);
    }
    double determinant = rows * columns - cross * cross;
    if (determinant <= ONE_LINE * rows * columns) {
      double spread = Math.max(Double.MIN_NORMAL, rows + columns);
      return new RegionalDip(row, column, time, alongRows / spread, alongColumns / spread);
    }
    return new RegionalDip(
        row,
        column,
        time,
        (columns * alongRows - cross * alongColumns) / determinant,
        (rows * alongColumns - cross * alongRows) / determinant);
  }

  double timeAt(int atRow, int atColumn) {
    return time + perRow * (atRow - row) + perColumn * (atColumn - column);
  }
}
