package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Sampling;

class MeanSpectrumTest {
  private static final Sampling SAMPLING = Sampling.inTime(1000, 4);

  /** Of a triangle's area, a sixth lies beyond 1 - 1/√3 of its half-width on each side. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 30})
  void suggestsTheMediansOfTheThirdsOfATriangularBandWhateverTheNoise(double noise) {
    double[] triangle =
        IntStream.rangeClosed(0, 250)
            .mapToDouble(k -> noise + Math.max(0, 1 - Math.abs(k / 2.0 - 40) / 30))
            .toArray();
    double aside = 0.9 * 30 * (1 - 1 / Math.sqrt(3));

    assertThat(new MeanSpectrum(0.5, triangle).blendFrequencies())
        .containsExactly(new double[] {40 - aside, 40, 40 + aside}, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {48, 128, 1000})
  void givesACosineItsAmplitudeAtItsFrequencyAndIgnoresABias(int length) {
    float[] cosine = new float[length];
    for (int i = 0; i < length; i++) {
      cosine[i] = (float) (7 + 3 * Math.cos(2 * Math.PI * 31.25 * 0.004 * i + 1));
    }

    MeanSpectrum spectrum = MeanSpectrum.of(SAMPLING, new float[][] {cosine, cosine});

    assertThat(spectrum.frequency(64)).isEqualTo(31.25);
    assertThat(spectrum.amplitude(64)).isCloseTo(3, within(1e-3));
    assertThat(spectrum.quantile(0.5)).isCloseTo(31.25, within(0.05));
  }

  /** A Ricker wavelet's spectrum is r² exp(1 - r²) of its peak, at r times the peak frequency. */
  @Test
  void followsTheSpectrumOfARickerWavelet() {
    float[] wavelet = new float[127];
    for (int i = 0; i < wavelet.length; i++) {
      double square = Math.pow(Math.PI * 31.25 * 0.004 * (i - 63), 2);
      wavelet[i] = (float) ((1 - 2 * square) * Math.exp(-square));
    }

    MeanSpectrum spectrum = MeanSpectrum.of(SAMPLING, new float[][] {wavelet});

    for (int k = 0; k < 200; k++) {
      double square = Math.pow(k / 64.0, 2);
      assertThat(spectrum.amplitude(k) / spectrum.amplitude(64))
          .isCloseTo(square * Math.exp(1 - square), within(0.01));
    }
  }

  @Test
  void spreadsItsSuggestionEvenlyOverSilence() {
    assertThat(MeanSpectrum.of(SAMPLING, new float[][] {new float[50], {}}).blendFrequencies())
        .containsExactly(new double[] {125 / 6.0, 62.5, 625 / 6.0}, within(1e-9));
  }
}
