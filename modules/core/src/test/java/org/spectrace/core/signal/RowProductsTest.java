package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Row r holds r + 1 times the whole numbers, so every sum is exact and has a closed form. */
class RowProductsTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 31", "5, 16", "3, 33", "4, 32", "7, 101", "9, 64"})
  void bothFormsGiveBothProducts(int count, int n) {
    float[][] rows = new float[count][Kernels.padded(n)];
    double[] weights = new double[count];
    for (int row = 0; row < count; row++) {
      weights[row] = row + 1;
      for (int i = 0; i < n; i++) {
        rows[row][i] = (row + 1) * (i + 1);
      }
    }
    double[][] dots = new double[2][count];
    RowProducts.dots(rows, rows[0], n, dots[0]);
    RowProducts.plainDots(rows, rows[0], n, dots[1]);
    double[] expected = Arrays.stream(weights).map(weight -> weight * squares(n)).toArray();
    assertThat(dots).isDeepEqualTo(new double[][] {expected, expected});

    float[][] sums = {rows[0].clone(), rows[0].clone()};
    RowProducts.combine(rows, weights, n, sums[0]);
    RowProducts.plainCombine(rows, weights, n, sums[1]);
    for (int i = 0; i < rows[0].length; i++) {
      assertThat(sums[0][i]).isEqualTo(sums[1][i]).isEqualTo(rows[0][i] * squares(count));
    }
  }

  private static int squares(int n) {
    return n * (n + 1) * (2 * n + 1) / 6;
  }
}
