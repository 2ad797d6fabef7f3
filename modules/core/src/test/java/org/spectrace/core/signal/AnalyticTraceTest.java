package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyticTraceTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void equalsTheDefiningSumAtAnyLength(boolean vectors) {
    Random random = new Random(1);
    for (int count : new int[] {1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 33, 127, 128, 129, 1024, 1501}) {
      float[] trace = new float[count];
      for (int i = 0; i < count; i++) {
        trace[i] = (float) random.nextGaussian();
      }
      float[] quadrature = new float[count];
      AnalyticTrace.Worker worker =
          new AnalyticTrace(count, vectors && Kernels.vectorised()).newWorker();
      worker.quadrature(trace, quadrature);
      worker.quadrature(trace, quadrature);
      for (int i = 0; i < count; i++) {
        double sum = 0;
        for (int j = 1 - i % 2; j < count; j += 2) {
          sum += trace[j] * 2 / (Math.PI * (i - j));
        }
        assertThat((double) quadrature[i]).isCloseTo(sum, within(1e-7 * Math.abs(sum) + 1e-14));
      }
    }
  }

  @Test
  void turnsACosineIntoTheSine() {
    float[] trace = new float[20_000];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) Math.cos(0.7 * i);
    }
    float[] quadrature = new float[trace.length];
    new AnalyticTrace(trace.length).newWorker().quadrature(trace, quadrature);
    for (int i = 9900; i < 10_100; i++) {
      assertThat((double) quadrature[i]).isCloseTo(Math.sin(0.7 * i), within(2e-4));
    }
  }
}
