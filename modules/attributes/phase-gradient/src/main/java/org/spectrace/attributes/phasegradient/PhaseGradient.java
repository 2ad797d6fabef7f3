package org.spectrace.attributes.phasegradient;

import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Series;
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

/**
 * ∂φ/∂f, or the delay −(1/2π) ∂φ/∂f, from the transform's exact derivative: nothing is unwrapped.
 */
@ServiceProvider(service = Step.class)
public final class PhaseGradient implements SpectralAttribute {
  /** How the gradient is stated. */
  enum Form {
    MS,
    RAD_PER_HZ
  }

  static final Parameter<Series> AT =
      PerFrequency.AT
          .defaultFor(data -> Series.of(data.frequency(30)))
          .help("The frequencies to give, one output each.");

  static final Parameter<Form> UNIT =
      Parameter.choice("unit", "Unit", Form.class)
          .byDefault(Form.MS)
          .help("A delay, positive for an event below the sample, or the slope itself.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "phase-gradient",
              "Phase Gradient",
              "The change of phase with frequency: how far below the sample the energy lies.")
          .inCategory("Thin beds")
          .withParameters(AT, UNIT)
          .withOutput(Unit.TIME, Output.Scale.SIGNED)
          .withConfidence(Confidence.signal("amplitude"))
          .withEnds("Energy above", "Energy below");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Set<Capability> needs() {
    return Set.of(Capability.PHASE_SLOPE);
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    Output delay = DECLARATION.mainOutput();
    if (setup.get(UNIT) == Form.RAD_PER_HZ) {
      return PerFrequency.plan(setup, delay.in(new Unit("rad/Hz", "rad·km")), Plane::phaseSlope);
    }
    // Subtracting from zero keeps silence at 0, where negating would give −0.
    return PerFrequency.plan(
        setup, delay, (plane, row, sample) -> 0 - plane.phaseSlope(row, sample) * 500 / Math.PI);
  }
}
