package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Span;

class WhiteNoiseTest {
  @Test
  void findsTheVarianceUnderAStrongToneAndPastAMute() {
    Random random = new Random(1);
    float[] trace = new float[15_000];
    for (int i = 5_000; i < trace.length; i++) {
      trace[i] = (float) (100 * Math.cos(Math.PI * i / 8) + 3 * random.nextGaussian());
    }
    // Three standard errors of 2.5%.
    assertThat(WhiteNoise.variance(trace, new Span(0, trace.length)))
        .isCloseTo(9, withinPercentage(7.5));
    assertThat(WhiteNoise.variance(trace, new Span(0, 5_000))).isZero();
  }
}
