package org.spectrace.filters.atrous;

class ClassicRulesTest extends AtrousRulesTest {
  @Override
  protected String options() {
    return "--wavelet db7 --level 3 --phase classic";
  }
}
