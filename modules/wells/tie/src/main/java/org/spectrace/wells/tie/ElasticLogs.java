package org.spectrace.wells.tie;

import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.model.Range;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.TimeDepth;

/**
 * The logarithms of a well's velocity in m/s and density in kg/m3, against time.
 *
 * @param velocity from the sonic log
 * @param density from the density log
 */
record ElasticLogs(TimeLog velocity, TimeLog density) {
  /** By Gardner's rule, density goes as velocity to this power. */
  private static final double GARDNER = 0.25;

  static ElasticLogs of(Optional<Log> sonic, Optional<Log> density, TimeDepth times) {
    return new ElasticLogs(
        sonic
            .map(log -> TimeLog.of(log, times, slowness -> Math.log(1e6 / slowness)))
            .orElse(TimeLog.NONE),
        density.map(log -> TimeLog.of(log, times, Math::log)).orElse(TimeLog.NONE));
  }

  /**
   * Half the step in ln(impedance) from the cell above each time to the cell below; NaN where
   * neither log has both. Each log's step is taken on its own, so the start of a log reflects
   * nothing.
   */
  double[] reflectivity(double first, double cell, int count) {
    double[] reflectivity = new double[count];
    for (int i = 0; i < count; i++) {
      double faster = step(velocity, first + i * cell, cell);
      double denser = step(density, first + i * cell, cell);
      if (Double.isNaN(denser)) {
        denser = GARDNER * faster;
      }
      reflectivity[i] = ((Double.isNaN(faster) ? 0 : faster) + denser) / 2;
    }
    return reflectivity;
  }

  private static double step(TimeLog log, double time, double cell) {
    double step = log.mean(time, time + cell) - log.mean(time - cell, time);
    // Rounding must not turn a constant log into reflections.
    return Math.abs(step) < 1e-9 ? 0 : step;
  }

  /** From the first value of either log to the last. */
  Optional<Range> ends() {
    return Stream.of(velocity, density)
        .flatMap(log -> log.ends().stream())
        .reduce((a, b) -> new Range(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())));
  }

  /** Where both logs were run, if that is so long; otherwise where the better one was. */
  Optional<Range> extent(double shortest) {
    Optional<Range> sonic = velocity.extent();
    Optional<Range> other = density.extent();
    if (sonic.isPresent() && other.isPresent()) {
      double from = Math.max(sonic.get().from(), other.get().from());
      double to = Math.min(sonic.get().to(), other.get().to());
      if (to - from >= shortest) {
        return Optional.of(new Range(from, to));
      }
    }
    return sonic.or(() -> other);
  }
}
