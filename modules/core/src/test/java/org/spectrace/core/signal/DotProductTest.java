package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DotProductTest {
  @Test
  void bothFormsSumTheSquaresOfTheWholeNumbersAtAnyLength() {
    float[] numbers = new float[200];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = i + 1;
    }
    for (int n = 0; n <= numbers.length; n++) {
      double expected = n * (n + 1) * (2 * n + 1) / 6.0;
      assertThat(DotProduct.of(numbers, numbers, n)).isEqualTo(expected);
      assertThat(DotProduct.plain(numbers, numbers, 0, n)).isEqualTo(expected);
    }
  }
}
