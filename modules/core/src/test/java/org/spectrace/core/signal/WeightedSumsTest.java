package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WeightedSumsTest {
  private static final int FROM = 5;
  private static final int TO = 106;

  static Stream<WeightedSums> forms() {
    return Stream.of(new PlainWeightedSums(), WeightedSums.fastest());
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aSmootherIsAMovingAverage(WeightedSums form) {
    float[] in = noise(1)[0];
    float[] out = new float[in.length];
    new Smoother(new double[] {4, 2, 1}, form).apply(in, FROM, TO, out);
    for (int t = FROM; t < TO; t++) {
      double sum = in[t - 2] + 2.0 * in[t - 1] + 4.0 * in[t] + 2.0 * in[t + 1] + in[t + 2];
      assertThat((double) out[t]).isCloseTo(sum / 10, within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aMixerIsAMatrixProductOverTheRowsThatItIsGiven(WeightedSums form) {
    float[][] in = noise(12);
    IntFunction<double[]> band =
        row ->
            IntStream.range(0, 12)
                .mapToDouble(i -> Math.abs(i - row) > 2 ? 0 : Math.sin(row + 3 * i))
                .toArray();
    for (int inputs : new int[] {12, 4}) {
      float[][] out = noise(11);
      new RowMixer(11, band, form).newWorker().apply(in, inputs, FROM, TO, out);
      for (int row = 0; row < out.length; row++) {
        double[] weights = band.apply(row);
        for (int t = FROM; t < TO; t++) {
          double sum = 0;
          for (int i = 0; i < inputs; i++) {
            sum += weights[i] * in[i][t];
          }
          assertThat((double) out[row][t]).isCloseTo(sum, within(1e-6));
        }
      }
    }
  }

  private static float[][] noise(int count) {
    Random random = new Random(count);
    float[][] rows = new float[count][Kernels.padded(TO + 2)];
    for (float[] row : rows) {
      for (int t = 0; t < row.length; t++) {
        row[t] = random.nextFloat() - 0.5f;
      }
    }
    return rows;
  }
}
