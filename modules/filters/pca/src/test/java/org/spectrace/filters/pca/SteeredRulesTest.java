package org.spectrace.filters.pca;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class SteeredRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Pca();
  }

  @Override
  protected String options() {
    return "--steer";
  }
}
