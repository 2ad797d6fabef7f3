package org.spectrace.filters.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class PcaTest {
  private static final int SAMPLES = 240;

  /** Two shared signals that vary across the survey, and noise, with a gain and a bias. */
  private static float[] trace(int row, int column) {
    float[] shared =
        Signals.mix(
            1,
            Signals.noise(SAMPLES, 1),
            0.7 * Math.sin(0.5 * column + 0.8 * row),
            Signals.noise(SAMPLES, 2));
    float[] noisy = Signals.mix(1, shared, 0.6, Signals.noise(SAMPLES, 100L * row + column + 3));
    return Signals.of(SAMPLES, 1, i -> (1 + column % 3) * noisy[(int) i] + row - column);
  }

  /** Has dead traces, and holes unless it is one row. */
  private static Volume survey(int rows, int columns) {
    int[] cells =
        IntStream.range(0, rows * columns).filter(cell -> rows == 1 || cell % 11 != 4).toArray();
    float[][] traces =
        Arrays.stream(cells)
            .mapToObj(
                cell -> cell % 13 == 6 ? new float[SAMPLES] : trace(cell / columns, cell % columns))
            .toArray(float[][]::new);
    if (rows == 1) {
      return MemoryVolume.line(4, traces);
    }
    Geometry geometry =
        new CubeGeometry(
            Arrays.stream(cells).map(cell -> cell / columns).toArray(),
            Arrays.stream(cells).map(cell -> cell % columns).toArray(),
            Positions.UNKNOWN);
    return new MemoryVolume("cube", Sampling.inTime(SAMPLES, 4), geometry, traces);
  }

  /** The definition, by a full singular value decomposition in double precision. */
  private static float[] truncatedSvd(Volume volume, int centre, int width, int kept) {
    Geometry grid = volume.geometry();
    List<float[]> window = new ArrayList<>(List.of(volume.trace(centre)));
    for (int cell = 0; cell < width * width; cell++) {
      int other =
          grid.traceAt(
              grid.row(centre) - width / 2 + cell / width,
              grid.column(centre) - width / 2 + cell % width);
      if (other != Geometry.NO_TRACE && other != centre && deviation(volume.trace(other)) > 0) {
        window.add(volume.trace(other));
      }
    }
    DMatrixRMaj data = new DMatrixRMaj(window.size(), SAMPLES);
    for (int row = 0; row < window.size(); row++) {
      double mean = mean(window.get(row));
      double deviation = deviation(window.get(row));
      for (int i = 0; i < SAMPLES; i++) {
        data.set(row, i, (window.get(row)[i] - mean) / deviation);
      }
    }
    DMatrixRMaj left = new DMatrixRMaj(1, 1);
    DMatrixRMaj right = new DMatrixRMaj(1, 1);
    DGrowArray values = new DGrowArray();
    assertThat(SingularOps_DDRM.svd(data, left, values, right)).isTrue();
    double mean = mean(window.get(0));
    double deviation = deviation(window.get(0));
    return Signals.of(
        SAMPLES,
        1,
        i ->
            mean
                + deviation
                    * IntStream.range(0, kept)
                        .mapToDouble(k -> left.get(0, k) * values.get(k) * right.get(k, (int) i))
                        .sum());
  }

  private static double mean(float[] trace) {
    return IntStream.range(0, trace.length).mapToDouble(i -> trace[i]).sum() / trace.length;
  }

  private static double deviation(float[] trace) {
    double mean = mean(trace);
    double squares =
        IntStream.range(0, trace.length).mapToDouble(i -> Math.pow(trace[i] - mean, 2)).sum();
    return Math.sqrt(squares / (trace.length - 1));
  }

  private static float[][] filtered(Volume volume, String options, int... traces) {
    return Runs.plan(volume, "pca " + options)
        .compute(Request.of(traces, volume.sampling().all()), Execution.allCores())[0];
  }

  private static Volume line(int traces, IntFunction<float[]> trace) {
    return MemoryVolume.line(4, IntStream.range(0, traces).mapToObj(trace).toArray(float[][]::new));
  }

  private static void assertClose(float[] actual, float[] expected) {
    assertThat(Signals.greatestDifference(actual, expected))
        .isLessThanOrEqualTo(1e-4 * Floats.peak(expected, 0, expected.length));
  }

  @ParameterizedTest
  @CsvSource({"1,60,31,1", "1,60,10,2", "1,60,31,5", "9,12,5,1", "9,12,6,3", "33,33,31,2"})
  void equalsTheTruncatedSvdInsideAndAtTheEdges(int rows, int columns, int width, int kept) {
    Volume volume = survey(rows, columns);
    int[] traces = {
      0, volume.geometry().traceAt(rows / 2, columns / 2), volume.geometry().traceCount() - 1
    };
    float[][] actual = filtered(volume, "--traces " + width + " --components " + kept, traces);
    for (int i = 0; i < traces.length; i++) {
      assertClose(actual[i], truncatedSvd(volume, traces[i], width, kept));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-36, 1e-30, 1e28, 1e37})
  void equalsItNearTheEndsOfTheRangeOfFloats(double size) {
    Volume volume = line(9, column -> Signals.mix(size, trace(0, column), 0, new float[SAMPLES]));
    assertClose(filtered(volume, "--traces 7", 4)[0], truncatedSvd(volume, 4, 7, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "1,150,''",
    "1,150,--gate 200",
    "1,150,--gate 60",
    "1,150,--steer --gate 200",
    "6,40,--steer --traces 4",
    "5,40,''",
    "5,40,--gate 300 --components 2"
  })
  void aFewSamplesOfOneTraceHaveTheBitsOfTheWhole(int rows, int columns, String options) {
    Analysis analysis = Runs.plan(survey(rows, columns), "pca " + options);
    float[][] whole =
        analysis.compute(Request.all(analysis.volume()), new Execution(3, Progress.NONE))[0];
    for (int trace = 0; trace < whole.length; trace += 7) {
      Span span = new Span(trace, trace + 9);
      assertThat(analysis.compute(Request.of(new int[] {trace}, span), Execution.allCores())[0][0])
          .isEqualTo(Arrays.copyOfRange(whole[trace], span.from(), span.to()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "--components 3", "--gate 32", "--gate 170", "--gate 950", "--gate 5000"})
  void flatEventsPassWhateverTheirGainAndPolarity(String options) {
    float[] event = Signals.noise(SAMPLES, 5);
    Volume volume = line(12, trace -> Signals.mix(Math.pow(-30, trace), event, 0, event));
    float[][] actual = Runs.all(volume, "pca " + options)[0];
    for (int trace = 0; trace < actual.length; trace++) {
      assertClose(actual[trace], volume.trace(trace));
    }
  }

  @Test
  void twoComponentsWithEqualEigenvaluesRebuildADippingTone() {
    Volume volume =
        line(
            60,
            trace ->
                Signals.of(SAMPLES, 1, i -> Math.cos(0.1 + 2 * Math.PI * (i / 12 + trace / 10.0))));
    assertClose(filtered(volume, "--traces 30 --components 2", 30)[0], volume.trace(30));
  }

  @Test
  void gatesFollowAnEventWhoseStrengthVariesUnlikeTheOthers() {
    Volume volume =
        line(
            31,
            trace ->
                Signals.of(
                    SAMPLES,
                    4,
                    time ->
                        Signals.ricker(30, time - 200)
                            + (trace - 15) / 15.0 * Signals.ricker(30, time - 760)));
    assertClose(filtered(volume, "--gate 200", 28)[0], volume.trace(28));
    assertThat(Signals.greatestDifference(filtered(volume, "", 28)[0], volume.trace(28)))
        .isGreaterThan(0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--gate 120", "--steer"})
  void mutesAndDeadTracesStaySilent(String options) {
    float[][] traces = IntStream.range(0, 9).mapToObj(i -> trace(0, i)).toArray(float[][]::new);
    Arrays.fill(traces[2], 0);
    Arrays.fill(traces[4], 0, 3, 0);
    Arrays.fill(traces[4], 100, 130, 0);
    traces[4][50] = 0;
    float[][] actual = Runs.all(MemoryVolume.line(4, traces), "pca " + options)[0];
    assertThat(actual[2]).containsOnly(0f);
    for (int i = 0; i < SAMPLES; i++) {
      assertThat(actual[4][i] == 0).as("sample %d", i).isEqualTo(i < 3 || (i >= 100 && i < 130));
    }
  }

  @Test
  void refusesWhatCannotWork() {
    assertThatThrownBy(() -> Runs.plan(survey(1, 9), "pca --traces 3 --components 4"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lower --components");
    assertThatThrownBy(() -> Runs.plan(survey(1, 9), "pca --gate 20"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 32 ms");
  }
}
