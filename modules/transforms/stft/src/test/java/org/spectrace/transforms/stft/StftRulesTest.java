package org.spectrace.transforms.stft;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class StftRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Stft();
  }
}
