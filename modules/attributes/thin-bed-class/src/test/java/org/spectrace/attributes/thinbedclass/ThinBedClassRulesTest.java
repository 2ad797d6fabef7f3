package org.spectrace.attributes.thinbedclass;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class ThinBedClassRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new ThinBedClass();
  }

  @Override
  protected String options() {
    return "--stages --min-fit 0.5";
  }
}
