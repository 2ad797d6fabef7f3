package org.spectrace.attributes.qfactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.InputException;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class QFactorTest {
  /** The Poisson kernel has the spectrum exp(−πf·loss), loss being Δt/Q. */
  private static double pulse(double loss, double time) {
    return loss / (loss * loss + 4 * time * time);
  }

  private final float[] trace =
      Signals.of(700, 1, time -> pulse(4, time - 200) - pulse(4 + 301 / 60.0, time - 501));

  @Test
  void readsTheSpectraHalfAGapAwayAndNothingBeyondTheTrace() {
    float[][] results =
        Runs.onTrace(1, trace, "reference --window 300 --freqs 10:60:2 q-factor --gap 301");
    assertThat(results[0][350]).isCloseTo(60, withinPercentage(1));
    assertThat(results[1][350]).isGreaterThan(0.99f);
    assertThat(Arrays.copyOfRange(results[0], 0, 150)).containsOnly(0f);
    assertThat(Arrays.copyOfRange(results[1], 549, 700)).containsOnly(0f);
  }

  @Test
  void refusesABandTooNarrowToFit() {
    assertThatThrownBy(() -> Runs.onTrace(1, trace, "reference q-factor --band 30:31"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("fewer than 3");
  }
}
