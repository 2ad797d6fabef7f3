package org.spectrace.wells.tie;

import java.util.Arrays;
import java.util.Optional;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Well;

/** Takes out of a sonic or density log what would give false reflections. */
final class LogCleaning {
  /** A spike is an outlier among the samples within this many m. */
  private static final double SPIKE_REACH = 1;

  /** A measured log that stays exactly the same for this many m has been filled in. */
  private static final double FILL_LENGTH = 30;

  /** Only a measured log changes at so many samples in a row. A blocked one does not. */
  private static final int LIVELY_SAMPLES = 50;

  private LogCleaning() {}

  /** Slowness in us/m, of rock or water from 1 to 9 km/s. */
  static Optional<Log> sonic(Well well) {
    return well.log(Quantity.SONIC).flatMap(log -> cleaned(log, 110, 1000, 1.3));
  }

  /** Density in kg/m3. */
  static Optional<Log> density(Well well) {
    return well.log(Quantity.DENSITY).flatMap(log -> cleaned(log, 950, 3600, 1.15));
  }

  private static Optional<Log> cleaned(Log log, double least, double most, double spikeRatio) {
    double[] depths = new double[log.size()];
    double[] values = new double[log.size()];
    Arrays.setAll(depths, log::depth);
    Arrays.setAll(
        values, i -> log.value(i) >= least && log.value(i) <= most ? log.value(i) : Double.NaN);
    if (isMeasured(values)) {
      blankFills(depths, values);
    }
    double[] despiked = new double[values.length];
    Arrays.setAll(despiked, i -> despiked(depths, values, i, spikeRatio));
    Log clean = new Log(log.name(), log.unit(), log.description(), depths, despiked);
    return clean.known().count() < 2 ? Optional.empty() : Optional.of(clean);
  }

  private static boolean isMeasured(double[] values) {
    int changes = 0;
    for (int i = 1; i < values.length && changes < LIVELY_SAMPLES; i++) {
      changes = Math.abs(values[i] - values[i - 1]) > 0 ? changes + 1 : 0;
    }
    return changes == LIVELY_SAMPLES;
  }

  private static void blankFills(double[] depths, double[] values) {
    int from = 0;
    for (int i = 1; i <= values.length; i++) {
      if (i == values.length || values[i] != values[from]) {
        if (depths[i - 1] - depths[from] >= FILL_LENGTH) {
          Arrays.fill(values, from, i, Double.NaN);
        }
        from = i;
      }
    }
  }

  private static double despiked(double[] depths, double[] values, int at, double ratio) {
    if (Double.isNaN(values[at])) {
      return Double.NaN;
    }
    int reach = 1;
    while (at + reach + 1 < depths.length && depths[at + reach + 1] - depths[at] <= SPIKE_REACH) {
      reach++;
    }
    double[] near =
        Arrays.stream(values, Math.max(0, at - reach), Math.min(values.length, at + reach + 1))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double median = near[near.length / 2];
    return values[at] > median * ratio || values[at] < median / ratio ? median : values[at];
  }
}
