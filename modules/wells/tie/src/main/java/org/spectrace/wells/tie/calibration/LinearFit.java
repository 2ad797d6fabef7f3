package org.spectrace.wells.tie.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.wells.tie.fit.LeastSquares;

/** Least squares with an intercept. A column that is constant, or repeats others, adds nothing. */
final class LinearFit {
  /** Maps hold single precision, so a smaller spread is rounding. */
  private static final double ROUNDING = 1e-6;

  private final double[] slopes;
  private final double intercept;

  /** From {@code rows[well][column]} and a value for each well. */
  LinearFit(double[][] rows, double[] values) {
    int columns = rows[0].length;
    double[] means = new double[columns];
    double[] scales = new double[columns];
    double[][] design = new double[rows.length][columns];
    for (int column = 0; column < columns; column++) {
      int at = column;
      double mean = Arrays.stream(rows).mapToDouble(row -> row[at]).average().orElseThrow();
      double spread =
          Arrays.stream(rows).mapToDouble(row -> Math.abs(row[at] - mean)).max().orElseThrow();
      means[column] = mean;
      scales[column] = spread > ROUNDING * Math.abs(mean) ? 1 / spread : 0;
      for (int well = 0; well < rows.length; well++) {
        design[well][column] = (rows[well][column] - mean) * scales[column];
      }
    }
    double mean = Arrays.stream(values).average().orElseThrow();
    double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
    double[] solution = new LeastSquares(design, centred).truncated(ROUNDING);
    slopes = new double[columns];
    Arrays.setAll(slopes, column -> solution[column] * scales[column]);
    intercept = mean - IntStream.range(0, columns).mapToDouble(i -> slopes[i] * means[i]).sum();
  }

  double intercept() {
    return intercept;
  }

  double slope(int column) {
    return slopes[column];
  }

  double at(double[] row) {
    double sum = intercept;
    for (int column = 0; column < slopes.length; column++) {
      sum += slopes[column] * row[column];
    }
    return sum;
  }
}
