package org.spectrace.transforms.stransform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.testkit.PlaneProbe;
import org.spectrace.testkit.PlaneProbe.Part;
import org.spectrace.testkit.Signals;

class StockwellTest {
  private static final double SECONDS = 0.004;
  private static final float[] NOISE = Signals.noise(500, 1);

  private static float[] read(Part part, double k, double frequency) {
    return PlaneProbe.read(part, 4, NOISE, "s-transform --k " + k + " --freqs " + frequency)[0];
  }

  /** Stockwell's sum over the whole trace, with phase from time zero, then times 2e^(i2πft). */
  private static double[] definition(double k, double f, int sample) {
    double real = 0;
    double imaginary = 0;
    for (int n = 0; n < NOISE.length; n++) {
      double window =
          f
              / (k * Math.sqrt(2 * Math.PI))
              * Math.exp(-Math.pow((sample - n) * SECONDS * f / k, 2) / 2);
      real += NOISE[n] * window * Math.cos(2 * Math.PI * f * n * SECONDS) * SECONDS;
      imaginary -= NOISE[n] * window * Math.sin(2 * Math.PI * f * n * SECONDS) * SECONDS;
    }
    double amplitude = 2 * Math.hypot(real, imaginary);
    double phase = Math.atan2(imaginary, real) + 2 * Math.PI * f * sample * SECONDS;
    return new double[] {amplitude, phase};
  }

  @ParameterizedTest
  @CsvSource({"1,0.01", "1,5", "1,31.7", "1,125", "0.3,90", "0.5,20", "4,60", "100,10"})
  void matchesItsDefiningSum(double k, double frequency) {
    float[] real = read(Part.REAL, k, frequency);
    float[] imaginary = read(Part.IMAGINARY, k, frequency);
    for (int i = 0; i < NOISE.length; i++) {
      double[] polar = definition(k, frequency, i);
      assertThat((double) real[i]).isCloseTo(polar[0] * Math.cos(polar[1]), within(1e-5));
      assertThat((double) imaginary[i]).isCloseTo(polar[0] * Math.sin(polar[1]), within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,12", "0.5,70"})
  void thePhaseSlopeIsThatOfTheDefiningSum(double k, double frequency) {
    float[] slope = read(Part.PHASE_SLOPE, k, frequency);
    for (int i = 0; i < NOISE.length; i += 7) {
      double turn = definition(k, frequency + 1e-5, i)[1] - definition(k, frequency - 1e-5, i)[1];
      double expected = Math.IEEEremainder(turn, 2 * Math.PI) / 2e-5;
      assertThat((double) slope[i]).isCloseTo(expected, within(1e-3 * (1 + Math.abs(expected))));
    }
  }

  @Test
  void readsNothingAtZeroHertz() {
    assertThat(read(Part.AMPLITUDE, 1, 0)).containsOnly(0f);
  }
}
