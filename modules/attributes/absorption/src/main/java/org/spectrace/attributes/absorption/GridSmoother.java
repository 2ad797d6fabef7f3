package org.spectrace.attributes.absorption;

import org.spectrace.core.model.Geometry;
import org.spectrace.core.signal.Taper;

/** Gaussian sums over some traces of a line or cube. The other traces count as zero. */
final class GridSmoother {
  private final Geometry geometry;
  private final int[] traces;
  private final float[] half;

  /** A smoother whose standard deviation is {@code sigma} traces. */
  GridSmoother(Geometry geometry, int[] traces, double sigma) {
    this.geometry = geometry;
    this.traces = traces;
    half = new float[(int) (3 * sigma) + 1];
    half[0] = 1;
    for (int lag = 1; lag < half.length; lag++) {
      half[lag] = (float) Taper.GAUSSIAN.at(lag / (3 * sigma));
    }
  }

  /** Replaces the values on those traces. Threads may call it at once. */
  void apply(float[] values) {
    int rows = geometry.rows();
    int columns = geometry.columns();
    float[][] grid = new float[rows][columns];
    for (int trace : traces) {
      grid[geometry.row(trace)][geometry.column(trace)] = values[trace];
    }
    float[][] across = new float[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int lag = 1 - half.length; lag < half.length; lag++) {
        float weight = half[Math.abs(lag)];
        for (int column = Math.max(0, -lag); column < Math.min(columns, columns - lag); column++) {
          across[row][column] += weight * grid[row][column + lag];
        }
      }
    }
    for (int trace : traces) {
      int row = geometry.row(trace);
      int column = geometry.column(trace);
      float sum = 0;
      for (int lag = Math.max(1 - half.length, -row);
          lag < Math.min(half.length, rows - row);
          lag++) {
        sum += half[Math.abs(lag)] * across[row + lag][column];
      }
      values[trace] = sum;
    }
  }
}
