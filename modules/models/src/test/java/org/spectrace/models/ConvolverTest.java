package org.spectrace.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Sampling;

class ConvolverTest {
  private static final Sampling SAMPLING = Sampling.inTime(600, 2);

  private static double[] trace(WaveletKind wavelet, double loss) {
    return new Convolver(SAMPLING, wavelet, 30).trace(List.of(new Reflector(400, 1, loss)));
  }

  /** The Fourier transform at a frequency, referred to the reflector, as amplitude and phase. */
  private static double[] fourier(double[] trace, double frequency) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < trace.length; i++) {
      double angle = -2 * Math.PI * frequency * (SAMPLING.timeAt(i) - 400) / 1000;
      real += trace[i] * Math.cos(angle);
      imaginary += trace[i] * Math.sin(angle);
    }
    return new double[] {Math.hypot(real, imaginary), Math.atan2(imaginary, real)};
  }

  @ParameterizedTest
  @ValueSource(doubles = {15, 30, 55})
  void constantQAttenuatesAndDisperses(double frequency) {
    double timeOverQ = 0.4 / 50;
    double[] lossy = fourier(trace(WaveletKind.RICKER, 1000 * timeOverQ), frequency);
    assertThat(lossy[0] / fourier(trace(WaveletKind.RICKER, 0), frequency)[0])
        .isCloseTo(Math.exp(-Math.PI * frequency * timeOverQ), withinPercentage(0.01));
    assertThat(lossy[1])
        .isCloseTo(2 * frequency * timeOverQ * Math.log(frequency / 30), within(1e-4));
  }

  @Test
  void theMinimumPhaseWaveletIsCausalWithTheRickersSpectrum() {
    double[] causal = trace(WaveletKind.MINIMUM_PHASE, 0);
    double early = Arrays.stream(causal, 0, 200).map(value -> value * value).sum();
    assertThat(early / Arrays.stream(causal).map(value -> value * value).sum()).isLessThan(1e-5);
    for (double frequency : new double[] {15, 30, 55}) {
      assertThat(fourier(causal, frequency)[0])
          .isCloseTo(fourier(trace(WaveletKind.RICKER, 0), frequency)[0], withinPercentage(0.1));
    }
  }
}
