package org.spectrace.attributes.spectralshape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.InputException;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class SpectralShapeTest {
  private static final int CENTRE = 500;

  private static float[] shapeOf(DoubleUnaryOperator wavelet, String options) {
    float[] trace = Signals.of(2 * CENTRE + 1, 2, time -> wavelet.applyAsDouble(time - 2 * CENTRE));
    float[][] outputs = Runs.onTrace(2, trace, "reference --window 1900 " + options);
    return Signals.of(outputs.length, 1, output -> outputs[(int) output][CENTRE]);
  }

  /**
   * A Ricker wavelet's energy, f⁴ exp(−2f²/p²), is a chi distribution of 5 degrees scaled by p/2.
   */
  @ParameterizedTest
  @ValueSource(strings = {"0:120:2", "0:30:1,32:120:2"})
  void aRickerWaveletHasTheMomentsOfAChiDistribution(String frequencies) {
    float[] shape =
        shapeOf(time -> Signals.ricker(30, time), "--freqs " + frequencies + " spectral-shape");
    double mean = 8 * Math.sqrt(2 / Math.PI) / 3;
    double variance = 5 - mean * mean;
    double skewness = mean * (1 - 2 * variance) / Math.pow(variance, 1.5);
    double kurtosis = 3 + 2 / variance * (1 - mean * Math.sqrt(variance) * skewness - variance);
    assertThat((double) shape[0]).isCloseTo(15 * mean, within(0.05));
    // 4.351 is the median of chi-squared with 5 degrees of freedom.
    assertThat((double) shape[1]).isCloseTo(15 * Math.sqrt(4.351), within(0.05));
    assertThat((double) shape[2]).isCloseTo(15 * Math.sqrt(variance), within(0.05));
    assertThat((double) shape[4]).isCloseTo(skewness, within(0.01));
    assertThat((double) shape[5]).isCloseTo(kurtosis, within(0.02));
  }

  /** The pulse 1/(1 + (t/a)²) has the amplitude spectrum exp(−2πaf). */
  @Test
  void theSlopeIsInDecibelsPerHertz() {
    float[] shape =
        shapeOf(time -> 1 / (1 + time * time / 64), "--freqs 5:80:5 spectral-shape --band 10:60");
    assertThat((double) shape[3])
        .isCloseTo(-20 / Math.log(10) * 2 * Math.PI * 0.008, within(0.002));
  }

  @Test
  void oneFrequencyHasNoShape() {
    assertThatThrownBy(() -> shapeOf(Math::cos, "--freqs 30 spectral-shape"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 2 frequencies");
  }
}
