package org.spectrace.attributes.channelfill;

import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class ChannelFillRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new ChannelFill();
  }

  /** A correlation has a sign but no scale. */
  @Override
  protected int scalingPower(Output output) {
    return 0;
  }
}
