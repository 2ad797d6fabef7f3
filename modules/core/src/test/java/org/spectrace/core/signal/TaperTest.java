package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaperTest {
  /**
   * The second half of SciPy's symmetric windows of 9 points; Tukey at 0.5, Gaussian at σ = 4/3.
   */
  @ParameterizedTest
  @CsvSource({
    "HANN, 0.853553, 0.5, 0.146447, 0",
    "HAMMING, 0.865269, 0.54, 0.214731, 0.08",
    "BLACKMAN, 0.773553, 0.34, 0.066447, 0",
    "TUKEY, 1, 1, 0.5, 0",
    "GAUSSIAN, 0.754840, 0.324652, 0.079560, 0.011109",
    "BOXCAR, 1, 1, 1, 1"
  })
  void weightsAreTheUsualOnes(Taper taper, double a, double b, double c, double d) {
    assertThat(taper.half(4)).containsExactly(new double[] {1, a, b, c, d}, within(1e-6));
  }
}
