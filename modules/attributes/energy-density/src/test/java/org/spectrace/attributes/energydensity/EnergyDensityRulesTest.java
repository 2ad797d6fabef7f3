package org.spectrace.attributes.energydensity;

import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class EnergyDensityRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new EnergyDensity();
  }

  @Override
  protected int scalingPower(Output output) {
    return 2;
  }
}
