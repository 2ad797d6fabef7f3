package org.spectrace.attributes.phasegradient;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class PhaseGradientRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new PhaseGradient();
  }
}
