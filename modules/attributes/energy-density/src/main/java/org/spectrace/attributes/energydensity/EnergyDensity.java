package org.spectrace.attributes.energydensity;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.PerFrequency;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;

/** |W|² at each frequency, or the signed value of a quadratic distribution. */
@ServiceProvider(service = Step.class)
public final class EnergyDensity implements SpectralAttribute {
  private static final Declaration DECLARATION =
      Declaration.of(
              "energy-density", "Energy Density", "The energy of the signal at chosen frequencies.")
          .inCategory("Gas")
          .withParameters(PerFrequency.AT)
          .withOutput(Unit.NONE, Output.Scale.MAGNITUDE);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    return PerFrequency.plan(setup, DECLARATION.mainOutput(), Plane::energy);
  }
}
