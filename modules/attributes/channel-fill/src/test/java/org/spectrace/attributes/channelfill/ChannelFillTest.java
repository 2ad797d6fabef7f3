package org.spectrace.attributes.channelfill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class ChannelFillTest {
  private static final String CHAIN = "reference --window 100 --taper gaussian channel-fill";

  @ParameterizedTest
  @CsvSource({"1, -1, 1", "-1, 1, 1", "1, -0.9, 1", "1, 1, -1", "-1, -0.5, -1"})
  void aThinWedgeIsPositiveForOppositeSignsAndNegativeForLike(double top, double base, int sign) {
    Volume wedge = line(25, trace -> bed(top, base, 3 + trace / 4.0));
    for (float[] trace : Runs.all(wedge, CHAIN)[0]) {
      assertThat(sign * trace[50]).isBetween(0.8f, 1f);
    }
  }

  /**
   * At 35 Hz, the peak of the wavelet times |1 − ½e^(−i2πfT)| rises until T is 5 ms, then falls.
   */
  @Test
  void unequalOppositeSignsReadPositiveOnlyPastTheHighestPeakFrequency() {
    float[][] fill = Runs.all(line(41, trace -> bed(1, -0.5, 1 + trace / 4.0)), CHAIN)[0];
    assertThat(fill[4][50]).as("2 ms").isLessThan(-0.8f);
    assertThat(fill[28][50]).as("8 ms").isGreaterThan(0.8f);
  }

  @Test
  void isTheEnergyWeightedCorrelationOverTheLiveTracesOfThePatch() {
    double[] amplitudes = {9, 1, 2, 0, 1, 9};
    double[] frequencies = {20, 60, 40, 90, 50, 20};
    Volume tones =
        line(
            6,
            trace ->
                Signals.mix(
                    amplitudes[trace],
                    Signals.cosine(201, 2, frequencies[trace]),
                    0,
                    new float[201]));
    float[][] fill =
        Runs.all(tones, "reference --window 300 channel-fill --traces 5 --refine none")[0];
    // Around trace 2 the weights are 81, 1, 4 and 1, and the means 739/87 and 1890/87.
    double covariance = 14_580 + 60 + 320 + 50 - 739 * 1890 / 87.0;
    double amplitudeVariance = 6561 + 1 + 16 + 1 - 739 * 739 / 87.0;
    double frequencyVariance = 32_400 + 3600 + 6400 + 2500 - 1890 * 1890 / 87.0;
    assertThat((double) fill[2][100])
        .isCloseTo(-covariance / Math.sqrt(amplitudeVariance * frequencyVariance), within(1e-3));
    assertThat(fill[3]).containsOnly(0f);
  }

  @Test
  void aBedThatChangesOnlyInStrengthReadsZero() {
    Volume sheet = line(15, trace -> bed(1 + 0.1 * trace, -1 - 0.1 * trace, 6));
    assertThat(Runs.all(sheet, CHAIN)[0][7][50]).isCloseTo(0, within(0.01f));
  }

  @Test
  void twoTracesAreTooFew() {
    assertThat(Runs.all(line(2, trace -> bed(1, -1, 3 + trace)), CHAIN)[0][0]).containsOnly(0f);
  }

  @Test
  void refusesAPatchWithNoCentre() {
    assertThatThrownBy(() -> Runs.onTrace(2, new float[9], CHAIN + " --traces 8"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("give 7 or 9");
  }

  private static Volume line(int traces, IntFunction<float[]> trace) {
    return MemoryVolume.line(2, IntStream.range(0, traces).mapToObj(trace).toArray(float[][]::new));
  }

  private static float[] bed(double top, double base, double thickness) {
    return Signals.of(
        101,
        2,
        ms ->
            top * Signals.ricker(35, ms - 100 + thickness / 2)
                + base * Signals.ricker(35, ms - 100 - thickness / 2));
  }
}
