package org.spectrace.transforms.wvd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.InputException;
import org.spectrace.core.signal.Floats;
import org.spectrace.testkit.PlaneProbe;
import org.spectrace.testkit.Signals;

class WvdTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "12, 0", "12, 5", "0, 5", "400, 0"})
  void equalsItsDefiningSumUpToBothEnds(int halfLag, int halfTime) {
    float[] trace = Signals.noise(601, 4);
    double[] frequencies = {0, 3.3, 30, 71.7, 124};
    String windows =
        (halfLag > 0 ? " --lag-window " + 8 * halfLag : "")
            + (halfTime > 0 ? " --time-window " + 8 * halfTime : "");
    float[][] actual = energy(4, trace, "--freqs 0,3.3,30,71.7,124" + windows);
    double[] quadrature = hilbert(trace);
    for (int row = 0; row < frequencies.length; row++) {
      double radians = 2 * Math.PI * frequencies[row] * 0.004;
      for (int t = 0; t < trace.length; t += 3) {
        double expected = 0;
        for (int m = -halfTime; m <= halfTime; m++) {
          double weight = halfTime == 0 ? 1 : hann(m, halfTime) / halfTime;
          expected += weight * lagSum(trace, quadrature, t + m, radians, halfLag);
        }
        assertThat((double) actual[row][t]).isCloseTo(expected, within(2e-6));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--lag-window 200", "--lag-window 200 --time-window 100"})
  void aUnitToneReadsOneAtItsFrequency(String windows) {
    float[][] plane = energy(2, Signals.cosine(501, 2, 30), "--freqs 0:249:0.5 " + windows);
    assertThat(Signals.indexOfMax(spectrum(plane, 250))).isEqualTo(60);
    assertThat(plane[60][250]).isCloseTo(1, within(0.01f));
  }

  @Test
  void thePeakFollowsAChirp() {
    float[] chirp = Signals.of(500, 2, ms -> Math.cos(2 * Math.PI * (20 + 0.04 * ms) * ms / 1000));
    float[][] plane = energy(2, chirp, "--freqs 0:125:1");
    for (int sample = 50; sample <= 450; sample += 25) {
      assertThat(Signals.indexOfMax(spectrum(plane, sample))).isEqualTo(20 + 80 * sample / 500);
    }
  }

  @Test
  void twoTonesHaveACrossTermMidwayThatOnlyTimeSmoothingRemoves() {
    float[] tones = Signals.mix(1, Signals.cosine(501, 2, 30), 1, Signals.cosine(501, 2, 70));
    assertThat(energy(2, tones, "--freqs 50")[0][250]).isCloseTo(2, within(0.05f));
    float[] pseudo = energy(2, tones, "--freqs 50 --lag-window 200")[0];
    for (int t = 200; t < 300; t++) {
      assertThat((double) pseudo[t])
          .isCloseTo(2 * Math.cos(2 * Math.PI * 40 * t * 0.002), within(0.02));
    }
    float[][] smoothed = energy(2, tones, "--freqs 30,50 --lag-window 200 --time-window 100");
    assertThat(Floats.peak(smoothed[1], 200, 300)).isLessThan(0.01f * smoothed[0][250]);
  }

  @Test
  void mutesHaveNoEnergy() {
    float[] trace = Signals.noise(600, 1);
    Arrays.fill(trace, 0, 100, 0);
    Arrays.fill(trace, 250, 350, 0);
    Arrays.fill(trace, 590, 600, 0);
    float[] plain = energy(4, trace, "--freqs 5")[0];
    assertThat(Floats.peak(plain, 0, 100)).isZero();
    assertThat(Floats.peak(plain, 590, 600)).isZero();
    assertThat(Floats.peak(energy(4, trace, "--freqs 5 --lag-window 128")[0], 250, 350)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "70000, --freqs 30, give a --lag-window",
    "9000, --freqs 0:125:0.1, limit of 8000000",
    "100, --time-window 1, wvd --time-window 1 is too short"
  })
  void refusesWhatCannotWork(int samples, String options, String reason) {
    assertThatThrownBy(() -> energy(4, new float[samples], options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static float[][] energy(double interval, float[] trace, String options) {
    return PlaneProbe.read(PlaneProbe.Part.ENERGY, interval, trace, "wvd " + options);
  }

  private static float[] spectrum(float[][] plane, int sample) {
    return Signals.of(plane.length, 1, row -> plane[(int) row][sample]);
  }

  private static double lagSum(float[] real, double[] imaginary, int t, double radians, int half) {
    int reach = Math.min(t, real.length - 1 - t);
    double sum = 0;
    for (int n = -reach; n <= reach; n++) {
      double size =
          Math.hypot(real[t + n], imaginary[t + n]) * Math.hypot(real[t - n], imaginary[t - n]);
      double angle =
          Math.atan2(imaginary[t + n], real[t + n]) - Math.atan2(imaginary[t - n], real[t - n]);
      sum +=
          (half == 0 ? 1.0 / real.length : hann(n, half) / half)
              * size
              * Math.cos(angle - 2 * radians * n);
    }
    return sum;
  }

  /** Its weights sum to {@code half}. */
  private static double hann(int n, int half) {
    return Math.abs(n) > half ? 0 : 0.5 + 0.5 * Math.cos(Math.PI * n / half);
  }

  private static double[] hilbert(float[] trace) {
    return IntStream.range(0, trace.length)
        .mapToDouble(
            t ->
                IntStream.range(0, trace.length)
                    .filter(u -> (t - u) % 2 != 0)
                    .mapToDouble(u -> 2 * trace[u] / (Math.PI * (t - u)))
                    .sum())
        .toArray();
  }
}
