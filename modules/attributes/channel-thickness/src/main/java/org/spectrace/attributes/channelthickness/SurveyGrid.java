package org.spectrace.attributes.channelthickness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;

/** The usable traces by row and column, and the ways of walking among them. */
final class SurveyGrid {
  /** Traces this many cells apart are still neighbours, as on a horizon of every fourth line. */
  private static final int WIDEST_GAP = 4;

  private static final int[][] DIRECTIONS = {{0, 1}, {1, 0}, {1, 1}, {1, -1}};

  private final int rows;
  private final int columns;

  /** Row by row; -1 where there is no usable trace. */
  private final int[] traceInCell;

  private final int traceCount;

  SurveyGrid(Geometry geometry, IntPredicate usable) {
    rows = geometry.rows();
    columns = geometry.columns();
    traceCount = geometry.traceCount();
    traceInCell =
        IntStream.range(0, rows * columns)
            .map(cell -> geometry.traceAt(cell / columns, cell % columns))
            .map(trace -> trace != Geometry.NO_TRACE && usable.test(trace) ? trace : -1)
            .toArray();
  }

  /** For rows, columns and both diagonals, the straight runs of two or more neighbours. */
  List<List<int[]>> runsByDirection() {
    return Arrays.stream(DIRECTIONS)
        .map(direction -> runs(direction[0], direction[1]))
        .filter(runs -> !runs.isEmpty())
        .toList();
  }

  private List<int[]> runs(int down, int across) {
    List<int[]> runs = new ArrayList<>();
    for (int cell = 0; cell < traceInCell.length; cell++) {
      if (traceInCell[cell] >= 0 && neighbour(cell, -down, -across) < 0) {
        int[] run =
            IntStream.iterate(cell, at -> at >= 0, at -> neighbour(at, down, across))
                .map(at -> traceInCell[at])
                .toArray();
        if (run.length > 1) {
          runs.add(run);
        }
      }
    }
    return runs;
  }

  private int neighbour(int cell, int down, int across) {
    for (int gap = 1; gap <= WIDEST_GAP; gap++) {
      int row = cell / columns + gap * down;
      int column = cell % columns + gap * across;
      if (row < 0 || row >= rows || column < 0 || column >= columns) {
        break;
      }
      if (traceInCell[row * columns + column] >= 0) {
        return row * columns + column;
      }
    }
    return -1;
  }

  /** The connected patches of the traces that pass a test. */
  List<int[]> patches(IntPredicate inside) {
    List<int[]> patches = new ArrayList<>();
    boolean[] seen = new boolean[traceInCell.length];
    for (int start = 0; start < seen.length; start++) {
      if (seen[start] || traceInCell[start] < 0 || !inside.test(traceInCell[start])) {
        continue;
      }
      IntStream.Builder patch = IntStream.builder();
      Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
      seen[start] = true;
      while (!waiting.isEmpty()) {
        int cell = waiting.pop();
        patch.add(traceInCell[cell]);
        for (int way = 0; way < 2 * DIRECTIONS.length; way++) {
          int sign = way % 2 * 2 - 1;
          int next = neighbour(cell, sign * DIRECTIONS[way / 2][0], sign * DIRECTIONS[way / 2][1]);
          if (next >= 0 && !seen[next] && inside.test(traceInCell[next])) {
            seen[next] = true;
            waiting.push(next);
          }
        }
      }
      patches.add(patch.build().toArray());
    }
    return patches;
  }

  /**
   * By trace, the sum of a value over the usable traces about it. The weights are three box means
   * in a row, which is close to a Gaussian whose σ is the radius, in cells.
   */
  double[] blur(IntToDoubleFunction valueOnTrace, int radius) {
    double[] cells = new double[traceInCell.length];
    Arrays.setAll(
        cells, cell -> traceInCell[cell] < 0 ? 0 : valueOnTrace.applyAsDouble(traceInCell[cell]));
    for (int pass = 0; pass < 3; pass++) {
      for (int row = 0; row < rows && columns > 1; row++) {
        boxMean(cells, row * columns, 1, columns, radius);
      }
      for (int column = 0; column < columns && rows > 1; column++) {
        boxMean(cells, column, columns, rows, radius);
      }
    }
    double[] byTrace = new double[traceCount];
    for (int cell = 0; cell < cells.length; cell++) {
      if (traceInCell[cell] >= 0) {
        byTrace[traceInCell[cell]] = cells[cell];
      }
    }
    return byTrace;
  }

  private static void boxMean(double[] cells, int first, int stride, int count, int radius) {
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + cells[first + i * stride];
    }
    for (int i = 0; i < count; i++) {
      int from = Math.max(0, i - radius);
      int to = Math.min(count, i + radius + 1);
      cells[first + i * stride] = (sums[to] - sums[from]) / (to - from);
    }
  }
}
