package org.spectrace.transforms.stransform;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class StockwellRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Stockwell();
  }
}
