package org.spectrace.attributes.thickness;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class ThicknessRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Thickness();
  }

  @Override
  protected String options() {
    return "--ricker 30 --velocity 3000 --mix 1 --max-misfit 0.9";
  }
}
