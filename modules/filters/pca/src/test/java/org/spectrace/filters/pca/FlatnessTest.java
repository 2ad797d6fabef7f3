package org.spectrace.filters.pca;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class FlatnessTest {
  private static final int SAMPLES = 500;

  /** Noise under a 30 Hz Ricker, of unit power, so many ms late. */
  static float[] bandLimited(long seed, double delay) {
    float[] spikes = Signals.noise(SAMPLES + 200, seed);
    float[] trace =
        Signals.of(
            SAMPLES,
            4,
            time -> {
              int nearest = (int) ((time - delay) / 4) + 180;
              return IntStream.rangeClosed(nearest - 12, nearest + 12)
                  .mapToDouble(i -> spikes[i] * Signals.ricker(30, time - delay - 4 * (i - 180)))
                  .sum();
            });
    // The squares of that wavelet add up to 2.49 at 4 ms.
    return Signals.mix(1 / Math.sqrt(2.49), trace, 0, trace);
  }

  private static List<String> warnings(
      int rows, String options, int threads, IntFunction<float[]> trace) {
    int columns = rows == 1 ? 80 : 12;
    Geometry grid =
        CubeGeometry.regular(new Axis(1, 1, rows), new Axis(1, 1, columns), Positions.UNKNOWN);
    float[][] traces = IntStream.range(0, rows * columns).mapToObj(trace).toArray(float[][]::new);
    Volume volume =
        rows == 1
            ? MemoryVolume.line(4, traces)
            : new MemoryVolume("cube", Sampling.inTime(SAMPLES, 4), grid, traces);
    Analysis analysis = Runs.plan(volume, "pca " + options);
    analysis.compute(Request.all(volume), new Execution(threads, Progress.NONE));
    return analysis.warnings();
  }

  @ParameterizedTest
  @CsvSource({"1,''", "1,--traces 5", "1,--gate 200", "1,--components 3", "10,''", "10,--traces 3"})
  void flatEventsRaiseNoAlarmInAnyNoise(int rows, String options) {
    float[] signal = bandLimited(0, 0);
    float[][] coloured =
        IntStream.range(0, 120).mapToObj(i -> bandLimited(i + 1, 0)).toArray(float[][]::new);
    for (double level : new double[] {0, 0.5, 2.2, 100}) {
      assertThat(
              warnings(
                  rows,
                  options,
                  2,
                  i -> Signals.mix(1, signal, level, Signals.noise(SAMPLES, i + 1))))
          .isEmpty();
      assertThat(warnings(rows, options, 2, i -> Signals.mix(1, signal, level, coloured[i])))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3,0,1", "1,1,3", "3,1.5,1", "8,0.5,2"})
  void dipGivesOneSentence(double dip, double level, int threads) {
    assertThat(
            warnings(
                1,
                "",
                threads,
                i -> Signals.mix(1, bandLimited(0, dip * i), level, Signals.noise(SAMPLES, i + 1))))
        .containsExactly(Flatness.WARNING);
  }

  @Test
  void dipInEitherDirectionOfACubeCounts() {
    assertThat(warnings(10, "", 2, i -> bandLimited(0, 2 * (i % 12)))).hasSize(1);
    assertThat(warnings(10, "", 2, i -> bandLimited(0, 2 * (i / 12)))).hasSize(1);
  }
}
