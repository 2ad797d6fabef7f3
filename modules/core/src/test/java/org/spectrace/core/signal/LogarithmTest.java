package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Test
  void bothFormsAreWithinAFewRoundingsFromTheLeastFloatToTheGreatest() {
    int count = 2001;
    float[] values = new float[Kernels.padded(count)];
    for (int i = 0; i < count; i++) {
      values[i] = (float) Math.exp(87 * Math.pow(i / 1000.0 - 1, 3));
    }
    float[][] forms = new float[2][values.length];
    Logarithm.natural(values, count, forms[0]);
    Logarithm.plain(values, count, forms[1]);
    for (float[] logarithms : forms) {
      for (int i = 0; i < count; i++) {
        double expected = StrictMath.log(values[i]);
        assertThat((double) logarithms[i]).isCloseTo(expected, within(3e-7 * Math.abs(expected)));
      }
    }
  }
}
