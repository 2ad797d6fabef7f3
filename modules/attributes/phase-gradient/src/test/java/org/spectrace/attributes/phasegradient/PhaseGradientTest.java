package org.spectrace.attributes.phasegradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spectrace.testkit.Runs;

class PhaseGradientTest {
  @Test
  void aSpikeReadsAsItsDistanceBelowTheSample() {
    float[] trace = new float[100];
    trace[50] = -2;
    float[][] gradients =
        Runs.onTrace(4, trace, "reference phase-gradient phase-gradient --unit rad-per-hz");
    for (int sample = 40; sample <= 60; sample++) {
      double below = 4.0 * (50 - sample);
      assertThat((double) gradients[0][sample]).isCloseTo(below, within(1e-3));
      assertThat((double) gradients[1][sample])
          .isCloseTo(-2 * Math.PI * below / 1000, within(1e-5));
    }
  }
}
