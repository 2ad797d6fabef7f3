package org.spectrace.attributes.spectralshape;

import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class SpectralShapeRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new SpectralShape();
  }

  /** Skewness is a pure number, not an amplitude. */
  @Override
  protected int scalingPower(Output output) {
    return 0;
  }
}
