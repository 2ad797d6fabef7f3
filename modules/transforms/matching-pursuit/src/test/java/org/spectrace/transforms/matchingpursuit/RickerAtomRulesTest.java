package org.spectrace.transforms.matchingpursuit;

class RickerAtomRulesTest extends MatchingPursuitRulesTest {
  @Override
  protected String options() {
    return "--atom ricker";
  }
}
