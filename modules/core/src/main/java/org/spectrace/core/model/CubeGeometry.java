package org.spectrace.core.model;

import java.util.Arrays;

/** A 3D survey: traces in any order on a grid of inlines and crosslines that may have holes. */
public final class CubeGeometry implements Geometry {
  private final Axis inlines;
  private final Axis crosslines;
  private final int[] cellOfTrace;
  private final int[] traceInCell;
  private final Positions positions;

  /**
   * A cube from the numbers of each trace. It sets aside four bytes for each cell of the grid that
   * covers them, so a reader should first check that the numbers are plausible.
   *
   * @throws IllegalArgumentException if two traces have the same pair of numbers
   */
  public CubeGeometry(int[] inlineOfTrace, int[] crosslineOfTrace, Positions positions) {
    this.inlines = Axis.covering(inlineOfTrace);
    this.crosslines = Axis.covering(crosslineOfTrace);
    this.positions = positions;
    cellOfTrace = new int[inlineOfTrace.length];
    traceInCell = new int[Math.multiplyExact(inlines.count(), crosslines.count())];
    Arrays.fill(traceInCell, NO_TRACE);
    for (int trace = 0; trace < cellOfTrace.length; trace++) {
      int cell =
          inlines.indexOf(inlineOfTrace[trace]) * crosslines.count()
              + crosslines.indexOf(crosslineOfTrace[trace]);
      if (traceInCell[cell] != NO_TRACE) {
        throw new IllegalArgumentException(
            "Two traces at inline "
                + inlineOfTrace[trace]
                + ", crossline "
                + crosslineOfTrace[trace]);
      }
      cellOfTrace[trace] = cell;
      traceInCell[cell] = trace;
    }
  }

  /** A full cube in inline order. */
  public static CubeGeometry regular(Axis inlines, Axis crosslines, Positions positions) {
    int columns = crosslines.count();
    int[] inline = new int[Math.multiplyExact(inlines.count(), columns)];
    int[] crossline = new int[inline.length];
    Arrays.setAll(inline, trace -> inlines.numberAt(trace / columns));
    Arrays.setAll(crossline, trace -> crosslines.numberAt(trace % columns));
    return new CubeGeometry(inline, crossline, positions);
  }

  /** The inline number of each row. */
  public Axis inlines() {
    return inlines;
  }

  /** The crossline number of each column. */
  public Axis crosslines() {
    return crosslines;
  }

  @Override
  public int traceCount() {
    return cellOfTrace.length;
  }

  @Override
  public int rows() {
    return inlines.count();
  }

  @Override
  public int columns() {
    return crosslines.count();
  }

  @Override
  public int row(int trace) {
    return cellOfTrace[trace] / columns();
  }

  @Override
  public int column(int trace) {
    return cellOfTrace[trace] % columns();
  }

  @Override
  public int traceAt(int row, int column) {
    boolean inside = row >= 0 && row < rows() && column >= 0 && column < columns();
    return inside ? traceInCell[row * columns() + column] : NO_TRACE;
  }

  @Override
  public int inline(int trace) {
    return inlines.numberAt(row(trace));
  }

  @Override
  public int crossline(int trace) {
    return crosslines.numberAt(column(trace));
  }

  @Override
  public Positions positions() {
    return positions;
  }
}
