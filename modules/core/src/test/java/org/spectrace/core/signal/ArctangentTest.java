package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Span;

class ArctangentTest {
  @Test
  void bothFormsAreWithinATenThousandthOfADegreeAtAnyScale() {
    int count = 20_003;
    for (double radius : new double[] {1e-30, 1, 3e38}) {
      float[] real = new float[count];
      float[] imaginary = new float[count];
      double[] expected = new double[count];
      for (int i = 0; i < count; i++) {
        expected[i] = -180 + 360 * (i + 0.5) / count;
        real[i] = (float) (radius * Math.cos(Math.toRadians(expected[i])));
        imaginary[i] = (float) (radius * Math.sin(Math.toRadians(expected[i])));
      }
      float[] chosen = new float[count];
      float[] plain = new float[count];
      Arctangent.degrees(real, imaginary, new Span(0, count), chosen);
      Arctangent.plain(real, imaginary, 0, count, plain);
      for (float[] angles : List.of(chosen, plain)) {
        assertThat(
                IntStream.range(0, count)
                    .mapToDouble(i -> Math.abs(angles[i] - expected[i]))
                    .max()
                    .orElseThrow())
            .isLessThan(1e-4);
      }
    }
  }

  @Test
  void zerosOfEitherSignHaveNoSide() {
    float[] real = Arrays.copyOf(new float[] {0, -0f, -1, -1, -0f, 0}, 64);
    float[] imaginary = Arrays.copyOf(new float[] {-0f, 0, 0, -0f, 1, -1}, 64);
    float[] angles = new float[64];
    Arctangent.degrees(real, imaginary, new Span(0, 64), angles);
    assertThat(angles).startsWith(0, 0, 180, 180, 90, -90);
    Arctangent.plain(real, imaginary, 0, 64, angles);
    assertThat(angles).startsWith(0, 0, 180, 180, 90, -90);
  }
}
