package org.spectrace.attributes.instantaneousphase;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.Arctangent;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Instantaneous;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

/** The angle of the analytic trace. */
@ServiceProvider(service = Step.class)
public final class InstantaneousPhase implements TraceAttribute {
  private static final Declaration DECLARATION =
      Declaration.of(
              "instantaneous-phase",
              "Instantaneous Phase",
              "Shows weak and strong events alike: 0 on a crest, growing with time.")
          .inCategory("Instantaneous")
          .withOutput(Unit.DEGREES, Output.Scale.ANGLE)
          .withConfidence(Confidence.silence("envelope"));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TracePlan plan(Setup setup) {
    return Instantaneous.plan(setup, Instantaneous.ROUNDING, Arctangent::degrees);
  }
}
