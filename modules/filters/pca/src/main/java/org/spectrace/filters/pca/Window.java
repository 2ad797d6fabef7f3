package org.spectrace.filters.pca;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.RowProducts;

/**
 * The standardised traces of one time gate on a patch of the grid, and their correlation matrix.
 *
 * <p>A cell of the grid always has the same slot, its row and column modulo the patch's size. A
 * window that slides therefore loads only the traces that enter it, and holds the same bits however
 * it got there.
 */
final class Window {
  /** Gives the traces of the grid. */
  interface Source {
    /** The trace in a cell, or null at a hole. */
    float @Nullable [] trace(int row, int column);
  }

  private static final long EMPTY = -1;

  private final int rowSlots;
  private final int columnSlots;
  private final Span gate;
  private final boolean fleeting;
  private final float[] ones;
  private final float[] scores;
  private final StandardTrace[] traces;
  private final float[][] samples;
  private final double[] correlations;
  private final float[] tableProduct;
  private final long[] cells;
  private final boolean[] live;

  /** The correlation matrix, or nothing where products with it go through the traces. */
  private final float @Nullable [][] table;

  private Span rows = new Span(0, 0);
  private Span columns = new Span(0, 0);
  private int liveCount;

  /** A window whose traces stay from one patch to the next, or are {@code fleeting}. */
  Window(int rowSlots, int columnSlots, Span gate, boolean fleeting) {
    this.fleeting = fleeting;
    this.rowSlots = rowSlots;
    this.columnSlots = columnSlots;
    this.gate = gate;
    int slots = rowSlots * columnSlots;
    ones = new float[gate.length()];
    Arrays.fill(ones, 1);
    scores = new float[Kernels.padded(gate.length())];
    traces = new StandardTrace[slots];
    Arrays.setAll(traces, slot -> new StandardTrace(gate.length()));
    samples = Arrays.stream(traces).map(StandardTrace::values).toArray(float[][]::new);
    correlations = new double[slots];
    tableProduct = new float[Kernels.padded(slots)];
    cells = new long[slots];
    Arrays.fill(cells, EMPTY);
    live = new boolean[slots];
    // A step along a line changes one row of the matrix. On a cube it would change too many.
    table =
        !fleeting && rowSlots == 1 && slots <= gate.length()
            ? new float[slots][Kernels.padded(slots)]
            : null;
  }

  /** Moves to a patch of the grid, no larger than the slots. */
  void cover(Span newRows, Span newColumns, Source source) {
    rows = newRows;
    columns = newColumns;
    for (int row = rows.from(); row < rows.from() + rowSlots; row++) {
      for (int column = columns.from(); column < columns.from() + columnSlots; column++) {
        boolean inside = row < rows.to() && column < columns.to();
        long cell = inside ? ((long) row << Integer.SIZE) | column : EMPTY;
        int slot = slot(row, column);
        if (fleeting || cells[slot] != cell) {
          cells[slot] = cell;
          load(slot, inside ? source.trace(row, column) : null);
        }
      }
    }
  }

  private void load(int slot, float @Nullable [] trace) {
    if (trace != null) {
      traces[slot].load(trace, gate.from(), ones);
    }
    liveCount -= live[slot] ? 1 : 0;
    live[slot] = trace != null && traces[slot].live();
    liveCount += live[slot] ? 1 : 0;
    if (table != null) {
      RowProducts.dots(samples, samples[slot], gate.length(), correlations);
      for (int other = 0; other < traces.length; other++) {
        table[slot][other] = live[slot] && live[other] ? (float) correlations[other] : 0;
        table[other][slot] = table[slot][other];
      }
    }
  }

  Span rows() {
    return rows;
  }

  Span columns() {
    return columns;
  }

  Span gate() {
    return gate;
  }

  int slots() {
    return traces.length;
  }

  int slot(int row, int column) {
    return row % rowSlots * columnSlots + column % columnSlots;
  }

  /** Whether a slot holds a trace that varies. The others take no part. */
  boolean live(int slot) {
    return live[slot];
  }

  int liveCount() {
    return liveCount;
  }

  StandardTrace trace(int slot) {
    return traces[slot];
  }

  /** The correlation of two live traces. */
  double correlation(int slot, int other) {
    return table == null ? traces[slot].correlation(traces[other]) : table[slot][other];
  }

  /** Whether the matrix is at hand, so that a product with it costs little. */
  boolean tabulated() {
    return table != null;
  }

  /** The correlation matrix times a weight for each slot, which is 0 unless it is live. */
  void multiply(double[] weights, double[] product) {
    if (table == null) {
      RowProducts.dots(samples, combine(weights), gate.length(), product);
      for (int slot = 0; slot < traces.length; slot++) {
        product[slot] = live[slot] ? product[slot] : 0;
      }
    } else {
      RowProducts.combine(table, weights, traces.length, tableProduct);
      for (int slot = 0; slot < traces.length; slot++) {
        product[slot] = tableProduct[slot];
      }
    }
  }

  /** The weighted sum of the live standardised traces, padded. The next product overwrites it. */
  float[] combine(double[] weights) {
    RowProducts.combine(samples, weights, gate.length(), scores);
    return scores;
  }
}
