package org.spectrace.attributes.peakamplitude;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class PeakAmplitudeRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new PeakAmplitude();
  }
}
