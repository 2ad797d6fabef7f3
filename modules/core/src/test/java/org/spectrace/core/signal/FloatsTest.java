package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FloatsTest {
  @Test
  void thePeakIsFoundAnywhereInTheRangeAndNotBeyondIt() {
    for (int at = 0; at < 150; at++) {
      float[] values = new float[150];
      values[70] = 2;
      values[at] = -3;
      assertThat(Floats.peak(values, 3, 140)).isEqualTo(at >= 3 && at < 140 ? 3 : 2);
    }
  }

  @Test
  void whatAFloatCannotHoldBecomesTheNearestThatItCan() {
    double[] cycle = {1e300, -1e39, 0.1};
    float[] expected = {Float.MAX_VALUE, -Float.MAX_VALUE, 0.1f};
    double[] values = new double[40];
    for (int i = 0; i < values.length; i++) {
      values[i] = cycle[i % 3];
    }
    float[] floats = new float[values.length];
    Floats.saturate(values, 1, 39, floats);
    for (int i = 0; i < values.length; i++) {
      assertThat(floats[i]).isEqualTo(i == 0 || i == 39 ? 0 : expected[i % 3]);
    }
  }
}
