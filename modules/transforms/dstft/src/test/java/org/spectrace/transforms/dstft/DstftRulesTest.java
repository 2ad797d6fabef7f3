package org.spectrace.transforms.dstft;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class DstftRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Dstft();
  }
}
