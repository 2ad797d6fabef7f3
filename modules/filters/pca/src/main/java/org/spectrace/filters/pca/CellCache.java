package org.spectrace.filters.pca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps something for each cell of a patch that moves over the grid, and reuses its buffers. */
final class CellCache<T> {
  private final int rows;
  private final int columns;
  private final Supplier<T> buffers;
  private final List<@Nullable T> held;
  private final long[] cells;

  CellCache(int rows, int columns, Supplier<T> buffers) {
    this.rows = rows;
    this.columns = columns;
    this.buffers = buffers;
    held = new ArrayList<>(Collections.<@Nullable T>nCopies(rows * columns, null));
    cells = new long[rows * columns];
    Arrays.fill(cells, -1);
  }

  /** What a cell of the grid has. It lasts until a cell a whole patch away is asked for. */
  T get(int row, int column, Consumer<T> fill) {
    int slot = row % rows * columns + column % columns;
    T value = held.get(slot);
    if (value == null) {
      value = buffers.get();
      held.set(slot, value);
    }
    long cell = ((long) row << Integer.SIZE) | column;
    if (cells[slot] != cell) {
      fill.accept(value);
      cells[slot] = cell;
    }
    return value;
  }
}
