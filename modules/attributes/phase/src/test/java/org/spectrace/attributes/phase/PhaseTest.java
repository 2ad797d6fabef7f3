package org.spectrace.attributes.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class PhaseTest {
  @Test
  void aCosineIsZeroAtItsCrestAndGrowsWithTime() {
    float[] phase =
        Runs.onTrace(2, Signals.cosine(500, 2, 25), "reference --window 400 phase --at 25")[0];
    // A period is 20 samples, and sample 240 is a crest.
    for (int after = -9; after <= 9; after++) {
      assertThat(phase[240 + after]).isCloseTo(18f * after, within(0.01f));
    }
  }
}
