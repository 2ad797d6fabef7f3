package org.spectrace.attributes.peakfrequency;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPeak;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;

/** The frequency at which the amplitude is largest. */
@ServiceProvider(service = Step.class)
public final class PeakFrequency implements SpectralAttribute {
  private static final Declaration DECLARATION =
      Declaration.of(
              "peak-frequency",
              "Peak Frequency",
              "The frequency of the largest amplitude, which falls as a thin bed thickens.")
          .inCategory("Thin beds")
          .withParameters(SpectralPeak.BAND, SpectralPeak.REFINE)
          .withOutput(Unit.FREQUENCY, Output.Scale.LEVEL)
          .withConfidence(Confidence.signal("peak-amplitude"));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    return SpectralPeak.plan(setup, SpectralPeak.Quantity.FREQUENCY);
  }
}
