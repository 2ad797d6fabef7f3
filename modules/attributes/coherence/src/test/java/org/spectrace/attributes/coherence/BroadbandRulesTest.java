package org.spectrace.attributes.coherence;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class BroadbandRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Coherence();
  }

  @Override
  protected boolean broadband() {
    return true;
  }
}
