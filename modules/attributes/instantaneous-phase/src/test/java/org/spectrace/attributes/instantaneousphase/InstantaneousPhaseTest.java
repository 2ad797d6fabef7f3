package org.spectrace.attributes.instantaneousphase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class InstantaneousPhaseTest {
  private static float[] phase(float[] trace) {
    return Runs.onTrace(4, trace, "instantaneous-phase")[0];
  }

  @Test
  void aCosineIsZeroOnItsCrestAndGrows() {
    float[] phase = phase(Signals.cosine(2000, 4, 31.25));
    for (int i = 900; i < 1100; i++) {
      assertThat(Math.IEEEremainder(phase[i] - 45.0 * i, 360)).isCloseTo(0, within(0.1));
    }
  }

  @Test
  void roundingErrorInAMuteHasNoPhase() {
    float[] trace = Signals.noise(300, 1);
    for (int i = 0; i < 50; i++) {
      trace[i] *= 1e-7f;
    }
    float[] phase = phase(trace);
    assertThat(Arrays.copyOf(phase, 50)).containsOnly(0f);
    assertThat(Arrays.copyOfRange(phase, 50, 300)).doesNotContain(0f);
  }

  @Test
  void matchesTheReferenceTraceBelowItsMute() {
    float[] input = PublicData.reference("input");
    float[] expected = PublicData.reference("instantaneous_phase_deg");
    float[] phase = phase(input);
    int firstLive = IntStream.range(0, input.length).filter(i -> input[i] != 0).min().orElseThrow();
    for (int i = firstLive; i < input.length; i++) {
      assertThat(Math.IEEEremainder(phase[i] - expected[i], 360)).isCloseTo(0, within(0.1));
    }
  }
}
