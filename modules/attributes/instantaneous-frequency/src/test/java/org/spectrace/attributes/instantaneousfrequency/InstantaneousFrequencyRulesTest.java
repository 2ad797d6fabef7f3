package org.spectrace.attributes.instantaneousfrequency;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class InstantaneousFrequencyRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new InstantaneousFrequency();
  }
}
