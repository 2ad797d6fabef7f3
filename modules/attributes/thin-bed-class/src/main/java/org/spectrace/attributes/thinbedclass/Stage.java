package org.spectrace.attributes.thinbedclass;

import java.util.Arrays;
import org.spectrace.core.model.Span;

/**
 * The test for beds up to one limit. Times are in samples.
 *
 * @param leastFit the share of the window's energy that a bed must explain
 */
record Stage(BedModel model, double limit, double leastFit) {
  /**
   * The contrast of two equal interfaces of one sign, 0.09 periods apart. Less counts as one
   * interface.
   */
  static final double LEAST_CONTRAST = 1e-3;

  /** How many samples are read on each side of an output sample. */
  int reach() {
    return spread() + rivals() + BedFitter.reach(model);
  }

  /** How far a bed's mark can lie from the sample at its middle. */
  private int spread() {
    return (int) Math.ceil(limit / 2 + model.step()) + 2;
  }

  /** How far apart two fits may be and still be taken as readings of one event. */
  private int rivals() {
    return (int) Math.ceil(model.period() / 2);
  }

  /**
   * Sets the span to the quality of fit, from top to base of each bed that passes, and to 0
   * elsewhere.
   */
  void mark(BedFitter fits, float[] trace, Span span, float[] marks) {
    Span middles = span.widened(spread(), spread(), trace.length);
    fits.fit(trace, middles.widened(rivals(), rivals(), trace.length));
    Arrays.fill(marks, span.from(), span.to(), 0);
    for (int sample = middles.from(); sample < middles.to(); sample++) {
      if (passes(fits, sample) && beatsItsRivals(fits.misfit, sample)) {
        double half = (Math.max(1, fits.thickness[sample]) + 1) / 2;
        int base = (int) Math.min(span.to() - 1, Math.floor(fits.middle[sample] + half));
        for (int i = (int) Math.max(span.from(), Math.ceil(fits.middle[sample] - half));
            i <= base;
            i++) {
          marks[i] = (float) Math.max(marks[i], Math.min(1, 1 - fits.misfit[sample]));
        }
      }
    }
  }

  private boolean passes(BedFitter fits, int sample) {
    double misfit = fits.misfit[sample];
    return 1 - misfit >= leastFit
        && fits.thickness[sample] <= limit + model.step() / 2
        && fits.contrast[sample] > Math.max(LEAST_CONTRAST, misfit);
  }

  private boolean beatsItsRivals(double[] misfit, int sample) {
    for (int i = Math.max(0, sample - rivals());
        i <= Math.min(misfit.length - 1, sample + rivals());
        i++) {
      if (misfit[i] < misfit[sample]) {
        return false;
      }
    }
    return true;
  }
}
