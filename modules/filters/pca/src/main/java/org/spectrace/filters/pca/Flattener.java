package org.spectrace.filters.pca;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Span;

/**
 * Flattens a window on its centre trace. From each sample of that, a path follows the local dip
 * from trace to trace, along the centre's row and then up and down each column, so it bends with
 * the reflector. The neighbours are read on those paths; the centre is never resampled.
 */
final class Flattener {
  /** Columns kept beyond the window's, so that the next row of the engine's tile finds them. */
  private static final int TILE = 32;

  /** With no holes this takes 5 pairs on a line, and 9 on a cube. */
  private static final int FEWEST_PAIRS = 5;

  private final Footprint footprint;
  private final Geometry geometry;
  private final Steering steering;
  private final FineTraces traces;
  private final DipScan scan;
  private final Likeness likeness;
  private final CellCache<float[]> dipsAlongRows;
  private final CellCache<float[]> dipsAlongColumns;
  private final float[] rowDelays;
  private final float[] columnDelays;

  /** The flattened traces, row after row of the window. */
  private final float[][] flat;

  private final boolean[] present;
  private Span rows = new Span(0, 0);
  private Span columns = new Span(0, 0);

  Flattener(Footprint footprint, Steering steering) {
    this.footprint = footprint;
    this.steering = steering;
    geometry = footprint.geometry();
    int keptRows = keptRows(footprint);
    int keptColumns = keptColumns(footprint);
    traces = new FineTraces(steering, keptRows, keptColumns);
    scan = new DipScan(steering);
    dipsAlongRows = new CellCache<>(keptRows, keptColumns, steering::newRow);
    dipsAlongColumns = new CellCache<>(keptRows, keptColumns, steering::newRow);
    rowDelays = new float[steering.samples()];
    columnDelays = new float[steering.samples()];
    flat = new float[footprint.rows() * footprint.columns()][steering.samples()];
    present = new boolean[flat.length];
    likeness = new Likeness(steering, flat, present);
  }

  /** How many traces beyond the window the dips may be measured on. */
  static int halo(Geometry geometry) {
    return geometry.rows() == 1 || geometry.columns() == 1 ? 6 : 2;
  }

  /** About how many values one thread holds. */
  static long floats(Footprint footprint, Steering steering) {
    long kept = (FineTraces.FINENESS + 3L) * keptRows(footprint) * keptColumns(footprint);
    return (kept + 2L * footprint.rows() * footprint.columns()) * steering.newRow().length;
  }

  private static int keptRows(Footprint footprint) {
    return Math.min(footprint.geometry().rows(), footprint.rows() + 2 * halo(footprint.geometry()));
  }

  private static int keptColumns(Footprint footprint) {
    return Math.min(
        footprint.geometry().columns(),
        footprint.columns() + 2 * halo(footprint.geometry()) + TILE);
  }

  /** The window around a trace, flattened, until the next call. Only the centre keeps its gain. */
  Window.Source around(int trace, Window.Source source) {
    int row = geometry.row(trace);
    int column = geometry.column(trace);
    rows = footprint.rowsAround(trace);
    columns = footprint.columnsAround(trace);
    Arrays.fill(present, false);
    Arrays.fill(rowDelays, 0);
    readColumn(source, row, column);
    for (int way = -1; way <= 1; way += 2) {
      Arrays.fill(rowDelays, 0);
      for (int at = column + way; at >= columns.from() && at < columns.to(); at += way) {
        follow(dips(source, row, Math.min(at, at - way), 0, 1), way, rowDelays);
        readColumn(source, row, at);
      }
    }
    if (flattened(row, column) != null) {
      likeness.mend(
          cell(row, column),
          nearest(row, column, 0, -1),
          nearest(row, column, 0, 1),
          nearest(row, column, -1, 0),
          nearest(row, column, 1, 0));
    }
    return (atRow, atColumn) ->
        atRow == row && atColumn == column ? source.trace(row, column) : flattened(atRow, atColumn);
  }

  /** The first live cell of the window in a direction, or −1. */
  private int nearest(int row, int column, int down, int across) {
    for (int distance = 1; ; distance++) {
      int cell = cell(row + distance * down, column + distance * across);
      if (cell < 0 || present[cell]) {
        return cell;
      }
    }
  }

  private float @Nullable [] flattened(int row, int column) {
    return present[cell(row, column)] ? flat[cell(row, column)] : null;
  }

  /** The index of a cell in {@link #flat}, or −1 outside the window. */
  private int cell(int row, int column) {
    boolean inside =
        row >= rows.from() && row < rows.to() && column >= columns.from() && column < columns.to();
    return inside ? (row - rows.from()) * columns.length() + column - columns.from() : -1;
  }

  private void readColumn(Window.Source source, int row, int column) {
    read(source, row, column, rowDelays);
    for (int way = -1; way <= 1 && rows.length() > 1; way += 2) {
      System.arraycopy(rowDelays, 0, columnDelays, 0, rowDelays.length);
      for (int at = row + way; at >= rows.from() && at < rows.to(); at += way) {
        follow(dips(source, Math.min(at, at - way), column, 1, 0), way, columnDelays);
        read(source, at, column, columnDelays);
      }
    }
  }

  private void follow(float[] dips, int way, float[] delays) {
    int top = steering.top();
    for (int i = 0; i < delays.length; i++) {
      delays[i] += way * FineTraces.between(dips, top + i, delays[i]);
    }
  }

  private void read(Window.Source source, int row, int column, float[] delays) {
    FineTraces.Trace trace = traces.get(source, row, column);
    present[cell(row, column)] = trace != null;
    if (trace != null) {
      float[] values = flat[cell(row, column)];
      int top = steering.top();
      for (int i = 0; i < values.length; i++) {
        values[i] = trace.at(top + i, delays[i]);
      }
    }
  }

  /** The dip from a cell to the next. The pairs around it count too, so it is known at a hole. */
  private float[] dips(Window.Source source, int row, int column, int down, int across) {
    return (down == 0 ? dipsAlongRows : dipsAlongColumns)
        .get(row, column, dips -> measure(source, row, column, down, across, dips));
  }

  /** Measures on the nearest pairs, and looks farther where too few of those are whole. */
  private void measure(
      Window.Source source, int row, int column, int down, int across, float[] dips) {
    int pairs = 0;
    for (int ring = 0; ring <= halo(geometry) && pairs < FEWEST_PAIRS; ring++) {
      int rowReach = geometry.rows() == 1 ? 0 : ring;
      for (int r = -rowReach; r <= rowReach; r++) {
        for (int c = -ring; c <= ring; c++) {
          if (Math.max(Math.abs(r), Math.abs(c)) == ring) {
            FineTraces.Trace first = traces.get(source, row + r, column + c);
            FineTraces.Trace second = traces.get(source, row + r + down, column + c + across);
            if (first != null && second != null) {
              scan.add(first.smooth(), second.smooth(), 1f / (1 + ring));
              pairs++;
            }
          }
        }
      }
    }
    scan.finish(dips);
  }
}
