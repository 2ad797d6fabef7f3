package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** What {@code pca --steer} takes out of a faulted line. */
class SteeredPenobscotTest {
  private static float[][] line() {
    try (Volume line = Volumes.open(PublicData.file("real/penobscot_xl1155.sgy"))) {
      return IntStream.range(0, line.geometry().traceCount())
          .mapToObj(line::trace)
          .toArray(float[][]::new);
    }
  }

  private static float[][] filtered(float[][] line, String chain) {
    return Runs.all(MemoryVolume.line(4, line), chain)[0];
  }

  private static float[][] less(float[][] a, float[][] b) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> Signals.mix(1, a[i], -1, b[i]))
        .toArray(float[][]::new);
  }

  /** The sum of the products of one section and another so many traces on. */
  private static double product(float[][] a, float[][] b, int apart) {
    double sum = 0;
    for (int trace = 0; trace + apart < a.length; trace++) {
      for (int i = 0; i < a[trace].length; i++) {
        sum += (double) a[trace][i] * b[trace + apart][i];
      }
    }
    return sum;
  }

  private static double energy(float[][] section) {
    return product(section, section, 0);
  }

  /** The rms change over 4 traces, within 12 of the main fault from 800 to 2440 ms. */
  private static double contrastAtTheFault(float[][] section) {
    double sum = 0;
    for (int i = 200; i < 610; i++) {
      int fault = 388 - (i - 200) * 163 / 410;
      for (int trace = fault - 12; trace <= fault + 12; trace++) {
        sum += Math.pow(section[trace + 2][i] - section[trace - 2][i], 2);
      }
    }
    return Math.sqrt(sum);
  }

  @Test
  void theFaultStaysSharpAndNoReflectorIsRemoved() {
    float[][] input = line();
    float[][] kept = filtered(input, "pca --steer");
    float[][] removed = less(input, kept);
    assertThat(energy(removed) / energy(input)).isLessThan(0.0035);
    assertThat(product(removed, removed, 5) / energy(removed)).isBetween(-0.05, 0.05);
    assertThat(contrastAtTheFault(kept) / contrastAtTheFault(input)).isGreaterThan(0.97);
  }

  /** Leaving the line alone would pass the test above. */
  @Test
  void addedNoiseIsRemoved() {
    float[][] clean = line();
    int samples = clean[0].length;
    double level = Math.sqrt(energy(clean) / clean.length / samples / 4);
    float[][] noisy =
        IntStream.range(0, clean.length)
            .mapToObj(i -> Signals.mix(1, clean[i], level, Signals.noise(samples, i)))
            .toArray(float[][]::new);
    float[][] error = less(filtered(noisy, "pca --steer"), clean);
    assertThat(energy(error) / energy(less(noisy, clean))).isLessThan(0.275);
  }
}
