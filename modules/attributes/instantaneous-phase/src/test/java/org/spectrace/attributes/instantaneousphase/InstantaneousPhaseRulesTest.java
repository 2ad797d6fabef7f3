package org.spectrace.attributes.instantaneousphase;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class InstantaneousPhaseRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new InstantaneousPhase();
  }
}
