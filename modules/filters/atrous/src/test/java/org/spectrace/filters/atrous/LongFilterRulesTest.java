package org.spectrace.filters.atrous;

/** An odd order's zero-phase filter is as long as the trace, and goes through the FFT. */
class LongFilterRulesTest extends AtrousRulesTest {
  @Override
  protected String options() {
    return "--wavelet db3 --level 2 --band approximation";
  }
}
