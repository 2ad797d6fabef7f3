package org.spectrace.attributes.peakamplitude;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPeak;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;

/** The largest amplitude of the spectrum. */
@ServiceProvider(service = Step.class)
public final class PeakAmplitude implements SpectralAttribute {
  private static final Declaration DECLARATION =
      Declaration.of(
              "peak-amplitude",
              "Peak Amplitude",
              "The largest amplitude of the spectrum, at whatever frequency it lies.")
          .inCategory("Thin beds")
          .withParameters(SpectralPeak.BAND, SpectralPeak.REFINE)
          .withOutput(Unit.NONE, Output.Scale.MAGNITUDE);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    return SpectralPeak.plan(setup, SpectralPeak.Quantity.AMPLITUDE);
  }
}
