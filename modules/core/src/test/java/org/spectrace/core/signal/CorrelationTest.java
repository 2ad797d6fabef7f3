package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CorrelationTest {
  @Test
  void everyFormGivesTheDefiningSum() {
    Random random = new Random(4);
    int count = 77;
    for (int length : new int[] {1, 2, 31, 256, 257, 436, 437}) {
      double[] taps = random.doubles(length, -1, 1).toArray();
      Correlation correlation = new Correlation(taps, count);
      double[] signal = random.doubles(correlation.newSignal().length, -1, 1).toArray();
      double[] expected =
          IntStream.range(0, count)
              .mapToDouble(
                  t -> IntStream.range(0, length).mapToDouble(n -> taps[n] * signal[t + n]).sum())
              .toArray();
      double[] plain = signal.clone();
      Correlation.sum(plain, count, taps);
      correlation.apply(signal, count);
      assertThat(Arrays.copyOf(plain, count)).containsExactly(expected, within(1e-12));
      assertThat(Arrays.copyOf(signal, count)).containsExactly(expected, within(1e-12));
    }
  }
}
