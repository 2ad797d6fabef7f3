package org.spectrace.attributes.peakfrequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.InputException;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class PeakFrequencyTest {
  @ParameterizedTest
  @CsvSource({"0:100, 50", "100:200, 150", "200:300, 250"})
  void oppositeInterfacesTenMillisecondsApartPeakAtOddMultiplesOfFifty(
      String band, float expected) {
    float[] trace = new float[200];
    trace[95] = 1;
    trace[105] = -1;
    String chain =
        "reference --window 64 --taper boxcar --freqs 0:300:1 peak-frequency --band " + band;
    assertThat(Runs.onTrace(1, trace, chain)[0][100]).isCloseTo(expected, within(0.01f));
  }

  @Test
  void theParabolaFindsAToneBetweenFrequencies() {
    float[][] peaks =
        Runs.onTrace(
            4,
            Signals.cosine(300, 4, 31.4),
            "reference --window 200 peak-frequency peak-frequency --refine none");
    assertThat(peaks[0][150]).isCloseTo(31.4f, within(0.02f));
    assertThat(peaks[1][150]).isEqualTo(31);
  }

  @Test
  void refusesABandWithNoFrequency() {
    assertThatThrownBy(
            () ->
                Runs.onTrace(4, new float[9], "reference --freqs 5:40 peak-frequency --band 50:60"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("run from 5 to 40 Hz");
  }
}
