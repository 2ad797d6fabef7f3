package org.spectrace.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Output;

class AnalysisTest {
  private static final int SAMPLES = 80;
  private static final int SIDE = 40;

  private final ToySteps toys = new ToySteps();
  private final int[] cells =
      IntStream.range(0, SIDE * SIDE).filter(cell -> cell % 11 != 5).toArray();
  private final Geometry geometry =
      new CubeGeometry(
          Arrays.stream(cells).map(cell -> 100 - 2 * (cell % SIDE)).toArray(),
          Arrays.stream(cells).map(cell -> cell / SIDE).toArray(),
          Positions.UNKNOWN);
  private final float[][] traces =
      IntStream.range(0, cells.length).mapToObj(AnalysisTest::ramp).toArray(float[][]::new);
  private final Volume cube =
      new MemoryVolume("cube", Sampling.inTime(SAMPLES, 4), geometry, traces);

  private static float[] ramp(int trace) {
    float[] values = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      values[i] = (trace * 7 + i * 3) % 13;
    }
    return values;
  }

  private Analysis plan(String chain) {
    return Analysis.plan(cube, Chain.parse(chain), toys.all());
  }

  private float[][] stacked(float[][] input) {
    float[][] sums = new float[cells.length][SAMPLES];
    for (int a = 0; a < cells.length; a++) {
      for (int b = 0; b < cells.length; b++) {
        if (Math.abs(cells[a] % SIDE - cells[b] % SIDE) <= 1
            && Math.abs(cells[a] / SIDE - cells[b] / SIDE) <= 1) {
          for (int i = 1; i < SAMPLES; i++) {
            sums[a][i] += input[b][i - 1];
          }
        }
      }
    }
    return sums;
  }

  private static float[][] lowered(float[][] input, float gain) {
    float[][] lower = new float[input.length][SAMPLES];
    for (int trace = 0; trace < input.length; trace++) {
      for (int i = 0; i < SAMPLES; i++) {
        lower[trace][i] = gain * input[trace][Math.min(SAMPLES - 1, i + 2)];
      }
    }
    return lower;
  }

  @Test
  void neighboursAndMarginsCarryThroughEveryLayerOfACubeWithHoles() {
    float[][] filtered = stacked(stacked(traces));
    Analysis analysis = plan("stack stack gain lateral --at 2 lower --at 4");
    float[][][] expected = {stacked(lowered(filtered, 2)), lowered(filtered, 4)};
    assertThat(analysis.compute(Request.all(cube), new Execution(3, Progress.NONE)))
        .isDeepEqualTo(expected);

    IntFunction<Span> dipping = position -> new Span(position % 70, position % 70 + 3);
    float[][][] parts =
        analysis.compute(
            Request.varying(IntStream.range(0, cells.length).toArray(), dipping),
            Execution.allCores());
    for (int trace = 0; trace < cells.length; trace++) {
      assertThat(parts[0][trace])
          .isEqualTo(Arrays.copyOfRange(expected[0][trace], trace % 70, trace % 70 + 3));
    }
  }

  @Test
  void attributesShareOnePassOverOnlyTheWantedTimesAndFrequencies() {
    plan("gain --freqs 5:80 lower --at 20,30 lower --at 30")
        .compute(Request.of(new int[] {3, 9}, new Span(40, 41)), Execution.allCores());
    assertThat(toys.planeCells).hasValue(2 * 2 * 3);
  }

  @Test
  void defaultsAreWrittenOutAndRepeatedOutputsNumbered() {
    Analysis analysis = plan("gain lower --at 30.0 lower --at 30");
    assertThat(analysis.chain()).hasToString("gain --freqs 5:80:1 lower --at 30.0 lower --at 30");
    assertThat(analysis.outputs())
        .extracting(Output::name)
        .containsExactly("lower-30hz", "lower-30hz-2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lower | lower needs a transform; put gain before it.",
        "gain | gives no output by itself",
        "gain gain lower | takes one transform",
        "gain stack lower | The filter stack cannot follow the transform gain",
        "gain lower --at 126 | lower --at asks for 126 Hz",
        "gain nothing | No step named 'nothing'"
      })
  void aChainThatCannotWorkIsRefusedWithTheReason(String chain, String reason) {
    assertThatThrownBy(() -> plan(chain))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void anAttributeIsRefusedOnATransformWithoutWhatItNeeds() {
    Steps steps = toys.all().and(new ToySteps.Broken(Capability.PHASE));
    assertThatThrownBy(() -> Analysis.plan(cube, Chain.parse("gain broken"), steps))
        .hasMessageContaining("broken needs phase, which gain does not have");
  }

  @Test
  void aStepThatThrowsIsNamed() {
    assertThatThrownBy(
            () ->
                plan("gain --freqs 9 lower broken")
                    .compute(Request.all(cube), Execution.allCores()))
        .isInstanceOfSatisfying(
            StepFailure.class, failure -> assertThat(failure.stepId()).isEqualTo("broken"));
  }

  @Test
  void cancellingStopsEveryThread() {
    AtomicInteger delivered = new AtomicInteger();
    Progress afterTen =
        new Progress() {
          @Override
          public void report(long done, long total) {}

          @Override
          public boolean cancelled() {
            return delivered.get() >= 10;
          }
        };
    Sink counter = (position, span, outputs) -> delivered.incrementAndGet();
    assertThatThrownBy(
            () -> plan("stack").run(Request.all(cube), counter, new Execution(2, afterTen)))
        .isInstanceOf(CancellationException.class);
    assertThat(delivered.get()).isBetween(10, 11);
  }

  @Test
  void theTimeFrequencyPlaneIsThatOfTheFilteredTrace() {
    TimeFrequency plane =
        TimeFrequency.of(
            cube, Chain.parse("stack gain --freqs 2,8 lower"), toys.all(), 50, Progress.NONE);
    float filtered = stacked(traces)[50][20];
    assertThat(plane.frequencies()).containsExactly(2, 8);
    assertThat(plane.spectrum(20)).containsExactly(2 * filtered, 8 * filtered);
  }
}
