package org.spectrace.filters.atrous;

import org.spectrace.core.step.Output;

class ClassicRulesTest extends AtrousRulesTest {
  @Override
  protected String options() {
    return "--wavelet db7 --level 3 --phase classic";
  }

  /** Daubechies filters are lopsided. This is half the spacing of the taps at level 3. */
  @Override
  protected double skew(Output output) {
    return 2;
  }
}
