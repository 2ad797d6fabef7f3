package org.spectrace.attributes.phase;

import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.PerFrequency;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;

/** arg W at each frequency, referred to the output sample. */
@ServiceProvider(service = Step.class)
public final class Phase implements SpectralAttribute {
  private static final Declaration DECLARATION =
      Declaration.of(
              "phase", "Phase", "The phase at chosen frequencies: 0 on a crest, growing with time.")
          .inCategory("Spectrum")
          .withParameters(PerFrequency.AT)
          .withOutput(Unit.DEGREES, Output.Scale.ANGLE)
          .withConfidence(Confidence.signal("amplitude"));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Set<Capability> needs() {
    return Set.of(Capability.PHASE);
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    return PerFrequency.planByRow(setup, DECLARATION.mainOutput(), Plane::phaseInDegrees);
  }
}
