package org.spectrace.attributes.amplitude;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class AmplitudeRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Amplitude();
  }
}
