package org.spectrace.attributes.absorption;

import java.util.Arrays;

/**
 * The background of a map that may hold anomalies.
 *
 * @param centre its typical value
 * @param spread its standard deviation about that
 */
record Scatter(double centre, double spread) {
  /** A normal distribution's standard deviation over its median deviation. */
  private static final double PER_MEDIAN_DEVIATION = 1.4826;

  private static final int ROUNDS = 20;

  static Scatter of(double[] values) {
    double centre = quantile(values, 0.5);
    double width = spreadAbout(centre, values);
    // An anomaly pulls the median toward it, so climb from there to the commonest value.
    for (int round = 0; round < ROUNDS && width > 0; round++) {
      double sum = 0;
      double weights = 0;
      for (double value : values) {
        double away = (value - centre) / width;
        double weight = Math.exp(-away * away / 2);
        sum += weight * value;
        weights += weight;
      }
      centre = sum / weights;
    }
    // Absorbers widen only the upper side.
    double typical = centre;
    double[] lower = Arrays.stream(values).filter(value -> value <= typical).toArray();
    double spread = spreadAbout(centre, values);
    return new Scatter(
        centre, lower.length == 0 ? spread : Math.min(spread, spreadAbout(centre, lower)));
  }

  private static double spreadAbout(double centre, double[] values) {
    return PER_MEDIAN_DEVIATION
        * quantile(Arrays.stream(values).map(value -> Math.abs(value - centre)).toArray(), 0.5);
  }

  /** The value that a share of the others lie below. */
  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) (share * sorted.length)];
  }
}
