package org.spectrace.core.horizon;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Laplacian of a grid whose cells are linked to their neighbours or anchored at 0, and coarser
 * copies of it that join 2 × 2 cells. Arrays have a border of one unused cell.
 */
final class Multigrid {
  /** Joined cells are twice too stiff, so their correction is enlarged. */
  private static final double OVERCORRECTION = 1.8;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Coarser(Multigrid grid, double[] load, double[] solution) {}

  private final int rows;
  private final int columns;
  private final int width;
  private final float[] diagonal;
  private final float[] right;
  private final float[] below;
  private @Nullable Coarser coarser;

  Multigrid(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    width = columns + 2;
    diagonal = new float[Math.multiplyExact(rows + 2, width)];
    right = new float[diagonal.length];
    below = new float[diagonal.length];
  }

  int size() {
    return diagonal.length;
  }

  int width() {
    return width;
  }

  int cell(int row, int column) {
    return (row + 1) * width + column + 1;
  }

  void anchor(int cell, float weight) {
    diagonal[cell] += weight;
  }

  /** Links a cell to the next in its row or its column. */
  void link(int cell, int next, float weight) {
    (next == cell + 1 ? right : below)[cell] += weight;
    diagonal[cell] += weight;
    diagonal[next] += weight;
  }

  void multiply(double[] values, double[] product) {
    for (int cell = width; cell < size() - width; cell++) {
      product[cell] =
          diagonal[cell] == 0 ? 0 : diagonal[cell] * values[cell] - beside(values, cell);
    }
  }

  /** One V-cycle. It is symmetric and positive, as a preconditioner must be. */
  void roughlySolve(double[] load, double[] solution) {
    Arrays.fill(solution, 0);
    for (int cell = width; cell < size() - width; cell++) {
      relax(load, solution, cell);
    }
    if (rows > 1 || columns > 1) {
      correct(load, solution);
    }
    for (int cell = size() - width - 1; cell >= width; cell--) {
      relax(load, solution, cell);
    }
  }

  private void relax(double[] load, double[] solution, int cell) {
    if (diagonal[cell] > 0) {
      solution[cell] = (load[cell] + beside(solution, cell)) / diagonal[cell];
    }
  }

  private double beside(double[] values, int cell) {
    return right[cell] * values[cell + 1]
        + right[cell - 1] * values[cell - 1]
        + below[cell] * values[cell + width]
        + below[cell - width] * values[cell - width];
  }

  private void correct(double[] load, double[] solution) {
    Coarser coarse = coarser == null ? coarsened() : coarser;
    coarser = coarse;
    Arrays.fill(coarse.load(), 0);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int cell = cell(row, column);
        if (diagonal[cell] > 0) {
          coarse.load()[coarse.grid().cell(row / 2, column / 2)] +=
              load[cell] + beside(solution, cell) - diagonal[cell] * solution[cell];
        }
      }
    }
    coarse.grid().roughlySolve(coarse.load(), coarse.solution());
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (diagonal[cell(row, column)] > 0) {
          solution[cell(row, column)] +=
              OVERCORRECTION * coarse.solution()[coarse.grid().cell(row / 2, column / 2)];
        }
      }
    }
  }

  private Coarser coarsened() {
    Multigrid grid = new Multigrid((rows + 1) / 2, (columns + 1) / 2);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int cell = cell(row, column);
        int joined = grid.cell(row / 2, column / 2);
        grid.anchor(
            joined,
            diagonal[cell] - right[cell] - right[cell - 1] - below[cell] - below[cell - width]);
        if (column % 2 == 1) {
          grid.link(joined, joined + 1, right[cell]);
        }
        if (row % 2 == 1) {
          grid.link(joined, joined + grid.width, below[cell]);
        }
      }
    }
    return new Coarser(grid, new double[grid.size()], new double[grid.size()]);
  }
}
