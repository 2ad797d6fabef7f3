package org.spectrace.transforms.cwt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Taps;
import org.spectrace.testkit.PlaneProbe;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class CwtTest {
  private static Morlet morlet(double sharpness) {
    return new Morlet(sharpness, Sampling.inTime(2000, 4));
  }

  /** The gain for e^(i2πνt). */
  private static double response(Taps taps, double at) {
    double sum = taps.real(0);
    for (int lag = 1; lag <= taps.reach(); lag++) {
      double angle = 2 * Math.PI * at * lag * 0.004;
      sum += 2 * (taps.real(lag) * Math.cos(angle) - taps.imaginary(lag) * Math.sin(angle));
    }
    return sum;
  }

  private static float[] amplitude(float[] trace, String options) {
    Volume line = MemoryVolume.line(4, trace);
    Steps steps = Runs.steps().and(new PlaneProbe(PlaneProbe.Part.AMPLITUDE));
    return Analysis.plan(line, Chain.parse("cwt " + options + " probe"), steps)
        .compute(Request.all(line), Execution.allCores())[0][0];
  }

  @ParameterizedTest
  @CsvSource({"6,5", "6,30", "6,80", "6,120", "3,30", "3,100", "1,20", "40,10"})
  void hasTheStatedResponseAndNoneAtNegativeFrequencies(double sharpness, double frequency) {
    Taps taps = morlet(sharpness).taps(frequency);
    for (double at = frequency / 3; at <= 120; at += 0.37) {
      double expected = 2 * Math.exp(-Math.pow(sharpness * (at / frequency - 1), 2) / 2);
      assertThat(response(taps, at)).isCloseTo(expected, within(1e-4));
      assertThat(response(taps, -at)).isCloseTo(0, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"6,8", "6,110", "2,30"})
  void theDerivativeIsTheLimitOfDifferences(double sharpness, double frequency) {
    Taps slope = morlet(sharpness).derivative(frequency);
    Taps low = morlet(sharpness).taps(frequency - 1e-4);
    Taps high = morlet(sharpness).taps(frequency + 1e-4);
    for (int lag = 0; lag < slope.reach(); lag++) {
      assertThat(slope.real(lag)).isCloseTo((high.real(lag) - low.real(lag)) / 2e-4, within(1e-9));
      assertThat(slope.imaginary(lag))
          .isCloseTo((high.imaginary(lag) - low.imaginary(lag)) / 2e-4, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 30.5, 100, 120, 125})
  void aUnitCosineReadsOneUpToNyquist(double frequency) {
    float[] values = amplitude(Signals.cosine(1000, 4, frequency), "--freqs " + frequency);
    for (int i = 490; i < 510; i++) {
      assertThat(values[i]).isCloseTo(1, within(1e-4f));
    }
  }

  @Test
  void matchesTheReferenceTrace() {
    float[] input = PublicData.reference("input");
    PublicData.assertMatchesReference(amplitude(input, "--freqs 30"), "cwt_amplitude_30hz", 1e-4);
    PublicData.assertMatchesReference(
        amplitude(input, "--freqs 30 --omega0 10 --width-factor 2"), "cwt_c2_amplitude_30hz", 1e-4);
  }

  @Test
  void onlyTheRatioOfTheTwoOptionsMatters() {
    float[] noise = Signals.noise(300, 1);
    assertThat(amplitude(noise, "--freqs 40 --omega0 12 --width-factor 2"))
        .isEqualTo(amplitude(noise, "--freqs 40"));
  }

  @Test
  void readsNothingAtZeroHertz() {
    assertThat(amplitude(Signals.noise(50, 1), "--freqs 0")).containsOnly(0f);
  }

  @Test
  void refusesWaveletsThatAreEndlessOrDoNotOscillate() {
    float[] noise = Signals.noise(50, 1);
    assertThatThrownBy(() -> amplitude(noise, "--freqs 0.001"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("0.001 Hz");
    assertThatThrownBy(() -> amplitude(noise, "--width-factor 7"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--width-factor");
  }
}
