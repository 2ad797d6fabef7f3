package org.spectrace.filters.atrous;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class AtrousRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Atrous();
  }

  @Override
  protected boolean linear() {
    return true;
  }
}
