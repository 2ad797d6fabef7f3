package org.spectrace.core.step;

import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.PeakFinder;

/** The options and the search that attributes of the spectrum's peak have in common. */
public final class SpectralPeak {
  /** Where to look. */
  public static final Parameter<Range> BAND =
      Parameter.range("band", "Band", 0, 1e9)
          .in(Unit.FREQUENCY)
          .help("Look only within FROM:TO; without it, at all of the transform's frequencies.");

  /** How to place the peak. */
  public static final Parameter<PeakFinder.Refinement> REFINE =
      Parameter.choice("refine", "Refine", PeakFinder.Refinement.class)
          .byDefault(PeakFinder.Refinement.PARABOLA)
          .help(
              "Place the peak between the evaluated frequencies with a parabola, or on one of them.");

  /** What can be read from a peak. */
  public enum Quantity {
    /** Where it is. */
    FREQUENCY,
    /** How high it is. */
    AMPLITUDE
  }

  private SpectralPeak() {}

  /** A plan whose workers write the given quantities of the peak, in that order. */
  public static SpectralPlan plan(SpectralSetup setup, Quantity... quantities) {
    PeakFinder.Refinement refinement = setup.get(REFINE);
    SpectralWorker worker =
        (plane, span, outputs) -> {
          PeakFinder peaks = plane.peaks(refinement);
          int first = span.from() - plane.span().from();
          float scale = (float) plane.amplitudeScale();
          for (int output = 0; output < quantities.length; output++) {
            if (quantities[output] == Quantity.FREQUENCY) {
              peaks.copyFrequencies(first, span.length(), outputs[output], span.from());
            } else {
              peaks.copyAmplitudes(first, span.length(), scale, outputs[output], span.from());
            }
          }
        };
    return SpectralPlan.of(setup.frequenciesIn(BAND), () -> worker);
  }
}
