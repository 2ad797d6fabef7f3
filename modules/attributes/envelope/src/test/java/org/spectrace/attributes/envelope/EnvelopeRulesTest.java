package org.spectrace.attributes.envelope;

import org.spectrace.core.step.Step;
import org.spectrace.testkit.StepRules;

class EnvelopeRulesTest extends StepRules {
  @Override
  protected Step step() {
    return new Envelope();
  }
}
