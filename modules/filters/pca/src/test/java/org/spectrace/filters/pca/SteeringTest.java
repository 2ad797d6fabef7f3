package org.spectrace.filters.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectrace.filters.pca.FlatnessTest.bandLimited;
import static org.spectrace.filters.pca.PcaResultsTest.build;
import static org.spectrace.filters.pca.PcaResultsTest.correlation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.models.Anticline;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** At S/N 1 a perfect stack of m traces correlates √(m/(m + 1)) with the clean one. */
class SteeringTest {
  private static float[][] traces(int count, IntFunction<float[]> trace) {
    return IntStream.range(0, count).mapToObj(trace).toArray(float[][]::new);
  }

  private static float[][] noisy(float[][] clean, double level) {
    return traces(
        clean.length, i -> Signals.mix(1, clean[i], level, Signals.noise(clean[i].length, i + 7)));
  }

  private static float[][] steered(float[][] line) {
    return Runs.all(MemoryVolume.line(4, line), "pca --steer")[0];
  }

  private static double worst(float[][] actual, IntFunction<float[]> clean) {
    return IntStream.range(0, actual.length)
        .mapToDouble(i -> correlation(actual[i], clean.apply(i)))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "1"})
  void everyTraceOfTheAnticlineIsRecovered(String interval) {
    Volume clean = build(new Anticline(), "interval", interval);
    Volume noisy = build(new Anticline(), "interval", interval, "snr", "1");
    Analysis filter = Runs.plan(noisy, "pca --steer --traces 31");
    assertThat(worst(filter.compute(Request.all(noisy), Execution.allCores())[0], clean::trace))
        .isGreaterThan(0.9);
    assertThat(filter.warnings()).isEmpty();
  }

  @Test
  void aDipOfAThirdOfAPeriodIsFollowed() {
    float[][] clean = traces(40, i -> bandLimited(0, 11 * i));
    assertThat(worst(steered(noisy(clean, 1)), i -> clean[i])).isGreaterThan(0.9);
  }

  @Test
  void theWarningForDipNamesTheOption() {
    assertThat(Flatness.WARNING).contains(Pca.STEER.toString());
  }

  /** Events 80 ms apart, whose dip turns from 2 ms a trace upward to as much downward. */
  @Test
  void dipChangesWithTime() {
    float[][] clean =
        traces(
            61,
            trace ->
                Signals.of(
                    400,
                    4,
                    time ->
                        IntStream.rangeClosed(-5, 5)
                            .mapToDouble(
                                k -> Signals.ricker(30, time - 800 - k * (80 + 0.4 * (trace - 30))))
                            .sum()));
    // Eleven wavelets of energy 2.49 in 400 samples.
    float[][] actual = steered(noisy(clean, Math.sqrt(11 * 2.49 / 400)));
    assertThat(worst(actual, i -> clean[i])).isGreaterThan(0.9);
  }

  @Test
  void noiseInTheBandOfTheSignalIsRemovedToo() {
    float[][] clean = traces(50, i -> bandLimited(0, 3 * i));
    float[][] actual = steered(traces(50, i -> Signals.mix(1, clean[i], 1, bandLimited(i + 1, 0))));
    assertThat(correlation(actual[25], clean[25])).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @CsvSource({"18,0.3", "50,0.3", "50,0"})
  void theTracesBesideAFaultKeepTheirOwnSide(double drop, double level) {
    float[][] clean = traces(60, i -> bandLimited(0, 2 * i + (i < 30 ? 0 : drop)));
    assertThat(worst(steered(noisy(clean, level)), i -> clean[i])).isGreaterThan(0.97);
  }

  @Test
  void aDomeWithHolesAndDeadTracesIsRecovered() {
    int side = 15;
    // Scattered holes, and a missing inline.
    int[] cells =
        IntStream.range(0, side * side).filter(c -> c % 11 != 4 && c / side != 5).toArray();
    int[] rows = Arrays.stream(cells).map(cell -> cell / side).toArray();
    int[] columns = Arrays.stream(cells).map(cell -> cell % side).toArray();
    float[][] clean =
        traces(
            cells.length,
            i -> bandLimited(0, 0.2 * Math.pow(Math.hypot(rows[i] - 4, columns[i] - 9), 2)));
    float[][] input = noisy(clean, 1);
    int dead = 100;
    Arrays.fill(input[dead], 0);
    Geometry grid = new CubeGeometry(rows, columns, Positions.UNKNOWN);
    Volume cube = new MemoryVolume("dome", Sampling.inTime(input[0].length, 4), grid, input);
    float[][] actual = Runs.all(cube, "pca --steer")[0];
    assertThat(actual[dead]).containsOnly(0f);
    actual[dead] = clean[dead];
    assertThat(worst(actual, i -> clean[i])).isGreaterThan(0.9);
  }

  @Test
  void pathsCrossDeadTracesOfALine() {
    float[][] clean = traces(40, i -> bandLimited(0, 3 * i));
    float[][] input = noisy(clean, 1);
    for (int dead : new int[] {18, 19, 21, 22}) {
      Arrays.fill(input[dead], 0);
    }
    assertThat(correlation(steered(input)[20], clean[20])).isGreaterThan(0.9);
  }
}
