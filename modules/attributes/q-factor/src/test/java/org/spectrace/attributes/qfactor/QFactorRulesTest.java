package org.spectrace.attributes.qfactor;

import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class QFactorRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new QFactor();
  }

  @Override
  protected int scalingPower(Output output) {
    return 0;
  }

  /**
   * Q has a value only where the lower spectrum is the poorer, which is to one side of an event.
   */
  @Override
  protected double skew(Output output) {
    return 1.5;
  }
}
