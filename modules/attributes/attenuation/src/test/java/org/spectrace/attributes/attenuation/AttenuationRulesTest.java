package org.spectrace.attributes.attenuation;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class AttenuationRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Attenuation();
  }
}
