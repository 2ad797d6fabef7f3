package org.spectrace.attributes.attenuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.InputException;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class AttenuationTest {
  private static final String CHAIN =
      "reference --window 200 attenuation --low 20:20 --high 50:50 --gap 600";

  /** Tones of 20 and 50 Hz, whose amplitudes change from 1 at 1000 ms. */
  private static float[] tones(double low, double high) {
    return Signals.of(
        500,
        4,
        time ->
            (time < 1000 ? 1 : low) * Math.cos(2 * Math.PI * 0.02 * time)
                + (time < 1000 ? 1 : high) * Math.cos(2 * Math.PI * 0.05 * time));
  }

  @ParameterizedTest
  @CsvSource({"1,0.5", "0.5,1", "0.4,0.4", "2,0.5"})
  void isTheChangeInTheBalanceOfTheBandsWhateverTheGain(double low, double high) {
    assertThat((double) Runs.onTrace(4, tones(low, high), CHAIN)[0][250])
        .isCloseTo(20 * Math.log10(low / high), within(0.1));
  }

  @Test
  void isZeroWhereOneSideIsMuted() {
    float[] loss = Runs.onTrace(4, tones(0, 0), CHAIN)[0];
    assertThat(Arrays.copyOfRange(loss, 260, 500)).containsOnly(0f);
  }

  @Test
  void isZeroWithinHalfAGapOfTheEnds() {
    float[] loss = Runs.onTrace(4, Signals.noise(500, 1), CHAIN)[0];
    assertThat(Arrays.copyOfRange(loss, 0, 75)).containsOnly(0f);
    assertThat(Arrays.copyOfRange(loss, 75, 425)).doesNotContain(0f);
    assertThat(Arrays.copyOfRange(loss, 425, 500)).containsOnly(0f);
  }

  @Test
  void refusesOverlappingBandsAndAGapOfNoSamples() {
    assertThatThrownBy(() -> Runs.onTrace(4, tones(1, 1), "reference attenuation --low 10:45"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("must end below");
    assertThatThrownBy(() -> Runs.onTrace(4, tones(1, 1), "reference attenuation --gap 1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--gap");
  }
}
