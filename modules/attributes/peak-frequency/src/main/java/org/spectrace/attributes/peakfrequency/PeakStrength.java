package org.spectrace.attributes.peakfrequency;

import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPeak;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;

/**
 * Stands in for {@link PeakFrequency} on the desktop, to give the amplitude at the peak.
 *
 * @param withFrequency whether the frequency comes first, from the same search
 */
record PeakStrength(boolean withFrequency) implements SpectralAttribute {
  static final String SUFFIX = "strength";

  @Override
  public Declaration declaration() {
    Declaration usual = new PeakFrequency().declaration();
    Declaration start =
        withFrequency
            ? usual
            : Declaration.of(usual.id(), usual.title(), usual.summary())
                .withParameters(SpectralPeak.BAND, SpectralPeak.REFINE);
    return start.withOutput(SUFFIX, "Peak Amplitude", Unit.NONE, Output.Scale.MAGNITUDE);
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    return withFrequency
        ? SpectralPeak.plan(setup, SpectralPeak.Quantity.FREQUENCY, SpectralPeak.Quantity.AMPLITUDE)
        : SpectralPeak.plan(setup, SpectralPeak.Quantity.AMPLITUDE);
  }
}
