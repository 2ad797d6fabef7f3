package org.spectrace.attributes.phase;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class PhaseRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Phase();
  }
}
