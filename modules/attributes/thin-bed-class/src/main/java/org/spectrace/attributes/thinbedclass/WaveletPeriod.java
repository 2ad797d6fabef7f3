package org.spectrace.attributes.thinbedclass;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Autocorrelation;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.signal.Taper;

/** Estimates the period, in samples, of the Ricker wavelet that suits a survey. */
final class WaveletPeriod {
  /** A Ricker with a shorter period aliases. */
  static final double SHORTEST = 4;

  private static final double LONGEST = 1024;

  /** Events that two interfaces explain this well are clean enough to calibrate on. */
  private static final double CLEAN_MISFIT = 0.03;

  /** Of two wavelets that fit alike, this prefers the one that needs fewer interfaces. */
  private static final double PARSIMONY = 0.1;

  /** The length of the Hann gate in which the period is measured, in overall periods. */
  private static final double GATE_PERIODS = 30;

  /** The period keeps within this factor of the overall one. */
  private static final double MOST_CHANGE = 3;

  /** It changes by this factor at a time, so that a few sets of filters serve the whole trace. */
  private static final double RUNG = 1.06;

  private WaveletPeriod() {}

  /**
   * The period that fits the traces' strongest events, if those are isolated enough to be fitted
   * well. Their tuning would bias the autocorrelation.
   */
  static Optional<Double> ofCleanEvents(List<float[]> traces) {
    double statistical = overall(traces);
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
    return least < CLEAN_MISFIT ? Optional.of(period) : Optional.empty();
  }

  private static double overall(List<float[]> traces) {
    return bounded(Autocorrelation.period(traces, LONGEST));
  }

  /**
   * The period at each sample, from the autocorrelation in a sliding gate, which follows the loss
   * of high frequencies with depth. Gates are laid from the first live sample, so that a mute above
   * it changes nothing.
   */
  static double[] downTheTrace(List<float[]> traces) {
    double overall = overall(traces);
    int samples = traces.get(0).length;
    int first =
        IntStream.range(0, samples)
            .filter(i -> traces.stream().anyMatch(trace -> trace[i] != 0))
            .findFirst()
            .orElse(0);
    int half = (int) Math.ceil(GATE_PERIODS * overall / 2);
    int spacing = half / 2;
    double[] rungs = new double[(samples - first) / spacing + 2];
    for (int gate = 0; gate < rungs.length; gate++) {
      int centre = first + gate * spacing;
      List<float[]> gated = traces.stream().map(trace -> gated(trace, centre, half)).toList();
      double period = Autocorrelation.period(gated, MOST_CHANGE * overall);
      rungs[gate] =
          Autocorrelation.at(gated, 0) > 0
              ? Math.log(Math.max(period / overall, 1 / MOST_CHANGE)) / Math.log(RUNG)
              : 0;
    }
    double[] periods = new double[samples];
    for (int i = 0; i < samples; i++) {
      int gate = Math.max(0, i - first) / spacing;
      double share = (double) (Math.max(0, i - first) % spacing) / spacing;
      double rung = rungs[gate] + share * (rungs[gate + 1] - rungs[gate]);
      periods[i] = bounded(overall * Math.pow(RUNG, Math.rint(rung)));
    }
    return periods;
  }

  /** Tapered, and with a peak of 1 so that no trace outweighs the rest. */
  private static float[] gated(float[] trace, int centre, int half) {
    float[] gate = new float[2 * half + 1];
    for (int i = Math.max(0, centre - half); i <= Math.min(trace.length - 1, centre + half); i++) {
      gate[i - centre + half] = (float) (trace[i] * Taper.HANN.at((double) (i - centre) / half));
    }
    float peak = Floats.peak(gate, 0, gate.length);
    for (int i = 0; i < gate.length && peak > 0; i++) {
      gate[i] /= peak;
    }
    return gate;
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
    BedModel model = new BedModel(period, period, (int) Math.ceil(1.25 * period));
    BedFitter fits = new BedFitter(model, new Range(0, 2 * period), length);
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
