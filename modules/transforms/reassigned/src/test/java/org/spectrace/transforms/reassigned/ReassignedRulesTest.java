package org.spectrace.transforms.reassigned;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class ReassignedRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Reassigned();
  }
}
