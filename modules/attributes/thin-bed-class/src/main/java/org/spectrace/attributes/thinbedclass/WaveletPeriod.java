package org.spectrace.attributes.thinbedclass;

import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Autocorrelation;
import org.spectrace.core.signal.Floats;

/** Estimates the period, in samples, of the Ricker wavelet that suits a survey. */
final class WaveletPeriod {
  /** A Ricker with a shorter period aliases. */
  static final double SHORTEST = 4;

  private static final double LONGEST = 1024;

  /** Events that two interfaces explain this well are clean enough to calibrate on. */
  private static final double CLEAN_MISFIT = 0.03;

  /** Of two wavelets that fit alike, this prefers the one that needs fewer interfaces. */
  private static final double PARSIMONY = 0.1;

  private WaveletPeriod() {}

  /**
   * The autocorrelation gives the period under random reflectivity. Tuning biases that where a few
   * isolated events dominate, so there the period that fits those events best is taken.
   */
  static double estimate(List<float[]> traces) {
    double statistical = bounded(Autocorrelation.period(traces, LONGEST));
    int half = (int) Math.ceil(4 * statistical);
    List<float[]> events = traces.stream().map(trace -> strongestEvent(trace, half)).toList();
    double period = statistical;
    double least = Double.POSITIVE_INFINITY;
    for (double ratio : new double[] {1.1, 1.02, 1.004}) {
      double centre = period;
      for (int k = -5; k <= 5; k++) {
        double candidate = bounded(centre * Math.pow(ratio, k));
        double cost = cost(events, candidate);
        if (cost < least) {
          least = cost;
          period = candidate;
        }
      }
    }
    return least < CLEAN_MISFIT ? period : statistical;
  }

  private static double bounded(double period) {
    return Math.max(SHORTEST, Math.min(LONGEST, period));
  }

  /** The samples within {@code half} of the trace's peak, scaled to a peak of 1. */
  private static float[] strongestEvent(float[] trace, int half) {
    float peak = Floats.peak(trace, 0, trace.length);
    int at =
        IntStream.range(0, trace.length)
            .filter(i -> Math.abs(trace[i]) == peak)
            .findFirst()
            .orElseThrow();
    float[] event = new float[2 * half + 1];
    for (int i = Math.max(0, at - half); i <= Math.min(trace.length - 1, at + half); i++) {
      event[i - at + half] = trace[i] / peak;
    }
    return event;
  }

  /** The mean misfit of the best bed near each event's peak. */
  private static double cost(List<float[]> events, double period) {
    int length = events.get(0).length;
    BedFitter fits =
        new BedFitter(new BedModel(period, period, (int) Math.ceil(1.25 * period)), length);
    int near = (int) Math.ceil(0.75 * period);
    Span span = new Span(length / 2, length / 2 + 1).widened(near, near, length);
    double sum = 0;
    for (float[] event : events) {
      fits.fit(event, span);
      sum +=
          IntStream.range(span.from(), span.to())
              .mapToDouble(
                  i ->
                      fits.misfit[i] + PARSIMONY * Math.min(fits.contrast[i], Stage.LEAST_CONTRAST))
              .min()
              .orElseThrow();
    }
    return sum / events.size();
  }
}
