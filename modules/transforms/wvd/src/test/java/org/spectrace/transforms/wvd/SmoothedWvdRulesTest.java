package org.spectrace.transforms.wvd;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class SmoothedWvdRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Wvd();
  }

  @Override
  protected String options() {
    return "--lag-window 128 --time-window 48";
  }
}
