package org.spectrace.attributes.attenuation;

import org.spectrace.core.model.Span;
import org.spectrace.core.step.Gap;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralWorker;

/** Compares the two bands across the gap, on one thread. */
record LossWorker(BandEnergy.Worker low, BandEnergy.Worker high, Gap gap)
    implements SpectralWorker {
  /** The weaker side's energy over the stronger's, below which it is only the other's tail. */
  private static final double FAINT_SIDE = 3e-3;

  /** The weakest of the four energies over the strongest, below which it is only leakage. */
  private static final double FAINT_BAND = 1e-6;

  @Override
  public void compute(Plane plane, Span span, float[][] outputs) {
    low.load(plane);
    high.load(plane);
    for (int sample = span.from(); sample < span.to(); sample++) {
      int above = sample - gap.above();
      int below = sample + gap.below();
      // Beyond the trace there is only the spread of its cut end, which has every frequency.
      boolean inside = above >= plane.span().from() && below < plane.span().to();
      outputs[0][sample] =
          inside
              ? (float)
                  loss(low.around(above), high.around(above), low.around(below), high.around(below))
              : 0;
    }
  }

  private static double loss(double lowAbove, double highAbove, double lowBelow, double highBelow) {
    double weakest = Math.min(Math.min(lowAbove, highAbove), Math.min(lowBelow, highBelow));
    if (weakest == 0) {
      return 0;
    }
    double above = lowAbove + highAbove;
    double below = lowBelow + highBelow;
    double stronger = Math.max(above, below);
    double trust =
        fade(Math.min(above, below) / stronger, FAINT_SIDE) * fade(weakest / stronger, FAINT_BAND);
    return trust == 0 ? 0 : trust * 10 * Math.log10(highAbove / lowAbove * (lowBelow / highBelow));
  }

  /** 0 up to the limit and 1 from 5 dB above it, so that the edge of a mute draws no line. */
  private static double fade(double ratio, double limit) {
    return Math.max(0, Math.min(1, 2 * Math.log10(ratio / limit)));
  }
}
