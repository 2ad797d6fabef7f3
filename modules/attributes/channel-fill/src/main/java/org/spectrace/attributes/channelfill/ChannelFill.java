package org.spectrace.attributes.channelfill;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPeak;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.Transform;

/**
 * The correlation, across neighbouring traces, of peak amplitude with falling peak frequency. Below
 * tuning a thickening bed brightens if its top and base have opposite signs, and dims if they have
 * like signs; its peak frequency falls either way.
 */
@ServiceProvider(service = Step.class)
public final class ChannelFill implements SpectralAttribute {
  static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 3, 101)
          .byDefault(11)
          .help(
              "Width of the patch of traces that is correlated, in both directions on a cube: an odd number, about half the channel's width or more.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "channel-fill",
              "Channel Fill",
              "Positive where a thin bed is slower or faster than both its neighbours, negative where it lies between them.")
          .inCategory("Channels")
          .withParameters(TRACES, SpectralPeak.BAND, SpectralPeak.REFINE)
          .withOutput(Unit.NONE, Output.Scale.SIGNED)
          .withConfidence(Confidence.signal("peak-amplitude").andNonzero().andSize(0.5, 0.8))
          .withEnds("Intermediate fill", "Soft or hard fill");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    int traces = setup.get(TRACES);
    if (traces % 2 == 0) {
      throw new InputException(
          "channel-fill "
              + TRACES
              + " "
              + traces
              + " has no centre trace; give "
              + (traces - 1)
              + " or "
              + (traces + 1)
              + ".");
    }
    if (setup.frequenciesIn(SpectralPeak.BAND).length < 3) {
      setup.warn(
          "channel-fill cannot follow the peak frequency on fewer than three frequencies; widen "
              + Transform.FREQUENCIES
              + " or "
              + SpectralPeak.BAND
              + ".");
    }
    int radius = traces / 2;
    int rowRadius = Math.min(radius, setup.geometry().rows() - 1);
    return SpectralPeak.plan(
            setup, SpectralPeak.Quantity.FREQUENCY, SpectralPeak.Quantity.AMPLITUDE)
        .thenAcrossTraces(
            2,
            TracePlan.of(
                Reach.NONE.withTraces(radius), () -> new PatchCorrelation(rowRadius, radius)));
  }
}
