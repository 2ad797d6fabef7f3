package org.spectrace.transforms.wvd;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class WvdRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Wvd();
  }
}
