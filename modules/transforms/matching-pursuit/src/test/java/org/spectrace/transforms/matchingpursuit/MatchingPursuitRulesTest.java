package org.spectrace.transforms.matchingpursuit;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class MatchingPursuitRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new MatchingPursuit();
  }

  @Override
  protected boolean linear() {
    return false;
  }
}
