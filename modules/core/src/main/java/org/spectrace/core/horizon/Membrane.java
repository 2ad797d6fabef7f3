package org.spectrace.core.horizon;

import java.util.Arrays;
import java.util.BitSet;
import org.spectrace.core.model.Progress;

/**
 * A sheet over a grid, pinned at some cells and free at others, that settles where each free cell
 * is the mean of its neighbours. Conjugate gradients with a multigrid cycle solve that in a few
 * dozen passes, however wide the holes are.
 */
final class Membrane {
  /** The digits by which the residual must fall. */
  private static final int DIGITS = 9;

  private static final int MOST_PASSES = 500;

  private final Multigrid grid;
  private final BitSet free = new BitSet();
  private final double[] heights;

  Membrane(int rows, int columns) {
    grid = new Multigrid(rows, columns);
    heights = new double[grid.size()];
    Arrays.fill(heights, Double.NaN);
  }

  void pin(int row, int column, double height) {
    heights[grid.cell(row, column)] = height;
  }

  void free(int row, int column) {
    free.set(grid.cell(row, column));
    heights[grid.cell(row, column)] = 0;
  }

  /** NaN where the cell is neither pinned nor free. */
  double height(int row, int column) {
    return heights[grid.cell(row, column)];
  }

  void settle(Progress progress) {
    double[] residual = connect();
    double[] direction = new double[heights.length];
    double[] work = new double[heights.length];
    double first = 0;
    double previous = 1;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      grid.roughlySolve(residual, work);
      double energy = dot(residual, work);
      first = pass == 0 ? energy : first;
      double digits = energy > 0 ? Math.log10(first / energy) / 2 : DIGITS;
      if (digits >= DIGITS) {
        return;
      }
      progress.checkpoint((long) Math.max(0, 10 * digits), 10 * DIGITS);
      double kept = energy / previous;
      for (int cell = 0; cell < direction.length; cell++) {
        direction[cell] = work[cell] + kept * direction[cell];
      }
      grid.multiply(direction, work);
      double step = energy / dot(direction, work);
      for (int cell = 0; cell < direction.length; cell++) {
        heights[cell] += step * direction[cell];
        residual[cell] -= step * work[cell];
      }
      previous = energy;
    }
    throw new IllegalStateException("The fill did not settle");
  }

  /** Sets up the equations, and gives the pull of the pins on each free cell. */
  private double[] connect() {
    double[] pull = new double[heights.length];
    int[] steps = {1, -1, grid.width(), -grid.width()};
    for (int cell = free.nextSetBit(0); cell >= 0; cell = free.nextSetBit(cell + 1)) {
      for (int step : steps) {
        if (free.get(cell + step)) {
          if (step > 0) {
            grid.link(cell, cell + step, 1);
          }
        } else if (!Double.isNaN(heights[cell + step])) {
          grid.anchor(cell, 1);
          pull[cell] += heights[cell + step];
        }
      }
    }
    return pull;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
