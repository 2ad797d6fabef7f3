package org.spectrace.transforms.cwt;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class CwtRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Cwt();
  }
}
