package org.spectrace.attributes.thinbedclass;

import java.util.Arrays;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.WhiteNoise;

/**
 * The test for beds up to one limit. Times are in samples.
 *
 * @param thinner the limit of the class before, or 0
 * @param leastFit the share of the window's energy that a bed must explain
 * @param waveletDoubt the share by which an error in the wavelet could favour one fit
 */
record Stage(BedModel model, double thinner, double limit, double leastFit, double waveletDoubt) {
  /**
   * The contrast of two equal interfaces of one sign, 0.09 periods apart. Less counts as one
   * interface.
   */
  static final double LEAST_CONTRAST = 1e-3;

  /** A bed within this share of a limit may be given the class on either side. */
  private static final double LEEWAY = 0.1;

  /** What white noise can take from a fit, in its variances: two standard deviations. */
  private static final double AS_GOOD = 4;

  /** The same for other reflections, in the energy that they leave, as planted beds show it. */
  private static final double AS_GOOD_IN_CLUTTER = 2;

  /** The misfit of an exact bed that lies halfway between two of the times tried. */
  private static final double GRID_MISFIT = 0.004;

  /** The white noise in a window can have this many times its mean energy by chance. */
  private static final double CHANCE = 1.5;

  /** White noise is measured over so many periods above the window and below it. */
  private static final double FLANK_PERIODS = 5;

  BedFitter newFitter(int samples) {
    return new BedFitter(model, new Range(thinner * (1 - LEEWAY), limit * (1 + LEEWAY)), samples);
  }

  /** How many samples are read on each side of an output sample. */
  int reach() {
    return spread() + Math.max(rivals(), flank()) + BedFitter.reach(model);
  }

  private int flank() {
    return (int) Math.ceil(FLANK_PERIODS * model.period());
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
   * elsewhere. Where a bed can be of no other class, {@code classes} is set to {@code number}.
   */
  void mark(BedFitter fits, float[] trace, Span span, float[] marks, float[] classes, int number) {
    Span middles = span.widened(spread(), spread(), trace.length);
    fits.fit(trace, middles.widened(rivals(), rivals(), trace.length));
    Arrays.fill(marks, span.from(), span.to(), 0);
    for (int sample = middles.from(); sample < middles.to(); sample++) {
      if (passes(fits, sample) && beatsItsRivals(fits.misfit, sample)) {
        boolean sure = isSure(fits, trace, sample);
        double half = (Math.max(1, fits.thickness[sample]) + 1) / 2;
        int base = (int) Math.min(span.to() - 1, Math.floor(fits.middle[sample] + half));
        for (int i = (int) Math.max(span.from(), Math.ceil(fits.middle[sample] - half));
            i <= base;
            i++) {
          marks[i] = (float) Math.max(marks[i], Math.min(1, 1 - fits.misfit[sample]));
          classes[i] = sure ? number : classes[i];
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

  /** Whether one interface, and every bed of another class, fit worse than chance allows. */
  private boolean isSure(BedFitter fits, float[] trace, int sample) {
    double misfit = fits.misfit[sample];
    double clutter = Math.max(0, misfit - CHANCE * whiteShare(trace, sample) - GRID_MISFIT);
    double doubt =
        Math.max(AS_GOOD * misfit / (2 * model.halfWindow() + 1), AS_GOOD_IN_CLUTTER * clutter);
    Span near = new Span(sample, sample + 1).widened(rivals(), rivals(), trace.length);
    double other = Arrays.stream(fits.otherMisfit, near.from(), near.to()).min().orElseThrow();
    return Math.min(fits.contrast[sample], other - misfit) > doubt + waveletDoubt;
  }

  /** The share of the energy in the window about a sample that white noise is expected to have. */
  private double whiteShare(float[] trace, int sample) {
    int half = model.halfWindow();
    Span window = new Span(sample, sample + 1).widened(half, half, trace.length);
    Span wide = window.widened(flank(), flank(), trace.length);
    double variance =
        (WhiteNoise.variance(trace, new Span(wide.from(), window.from()))
                + WhiteNoise.variance(trace, new Span(window.to(), wide.to())))
            / 2;
    double energy = 0;
    for (int i = window.from(); i < window.to(); i++) {
      energy += (double) trace[i] * trace[i];
    }
    return variance * (2 * half + 1) / energy;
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
