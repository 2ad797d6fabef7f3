package org.spectrace.attributes.peakfrequency;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class PeakFrequencyRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new PeakFrequency();
  }
}
