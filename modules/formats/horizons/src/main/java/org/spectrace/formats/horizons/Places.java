package org.spectrace.formats.horizons;

import org.spectrace.core.table.Table;

/**
 * Where the rows of a table say that they lie.
 *
 * @param scale from the file's X and Y to the survey's
 */
record Places(Table table, Layout layout, double scale) {
  double x(int row) {
    return scale * table.number(row, layout.of(Role.X));
  }

  double y(int row) {
    return scale * table.number(row, layout.of(Role.Y));
  }
}
