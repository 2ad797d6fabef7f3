package org.spectrace.attributes.instantaneousfrequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class InstantaneousFrequencyTest {
  private static float[] frequency(double interval, float[] trace) {
    return Runs.onTrace(interval, trace, "instantaneous-frequency")[0];
  }

  @Test
  void followsAChirpAlmostToNyquist() {
    // From 0 to 125 Hz in 8 s, tapered so that the ends do not ring.
    float[] chirp =
        Signals.of(
            2001,
            4,
            time ->
                Math.pow(Math.sin(Math.PI * time / 8000), 4)
                    * Math.cos(Math.PI * time * time / 64_000));
    float[] frequency = frequency(4, chirp);
    for (int i = 160; i <= 1840; i++) {
      assertThat(frequency[i]).isCloseTo(i / 16f, within(0.05f));
    }
  }

  @Test
  void aRickerReadsItsMeanFrequencyAtItsCentreAndZeroFarAway() {
    float[] frequency = frequency(2, Signals.of(301, 2, time -> Signals.ricker(30, time - 300)));
    assertThat((double) frequency[150])
        .isCloseTo(2 * 30 / Math.sqrt(Math.PI), withinPercentage(0.2));
    assertThat(Arrays.copyOf(frequency, 120)).containsOnly(0f);
    assertThat(Arrays.copyOfRange(frequency, 180, 301)).containsOnly(0f);
  }

  @Test
  void goesNegativeWhereTwoTonesCancel() {
    // There it is (a₁f₁ − a₂f₂) / (a₁ − a₂).
    float[] beat =
        Signals.mix(1, Signals.cosine(8001, 0.5, 10), -0.5, Signals.cosine(8001, 0.5, 30));
    assertThat(frequency(0.5, beat)[4000]).isCloseTo(-10, within(0.3f));
  }
}
