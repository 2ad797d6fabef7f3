package org.spectrace.core.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

class HorizonAnalysisTest {
  /** Each sample holds its own time, 0 to 396 ms, less 100. */
  private final Volume ramps = MemoryVolume.line(4, ramp(), ramp(), ramp());

  private static float[] ramp() {
    float[] values = new float[100];
    for (int i = 0; i < values.length; i++) {
      values[i] = 4 * i - 100;
    }
    return values;
  }

  private Horizon horizon(double... times) {
    return new Horizon("top", ramps.geometry(), times);
  }

  private HorizonMap map(Horizon top, Optional<Horizon> base, Map<String, String> options) {
    return HorizonAnalysis.plan(ramps, Chain.EMPTY, Steps.of(), Extraction.of(top, base, options))
        .compute(Execution.allCores());
  }

  private static float[] values(HorizonMap map, int output) {
    return new float[] {map.value(output, 0), map.value(output, 1), map.value(output, 2)};
  }

  @Test
  void interpolatesOnAShiftedHorizonAndCountsPicksBeyondTheTrace() {
    HorizonMap map = map(horizon(101.5, 390, 391), Optional.empty(), Map.of("horizon-shift", "6"));
    assertThat(values(map, 0)).containsExactly(7.5f, 296, Float.NaN);
    assertThat(map.horizon().times()).containsExactly(107.5, 396, Double.NaN);
    assertThat(map.warnings()).singleElement().asString().startsWith("1 picks of top lie beyond");
  }

  @ParameterizedTest
  @CsvSource({"mean, 2, -96", "rms, 4.8989795, 96.055539", "max, 8, -92"})
  void takesAStatisticOfTheSamplesInAWindow(String statistic, float whole, float cutByTheTop) {
    HorizonMap map =
        map(
            horizon(101, 0, Double.NaN),
            Optional.empty(),
            Map.of("horizon-window", "-5:8", "statistic", statistic));
    assertThat(map.value(0, 0)).isCloseTo(whole, within(1e-5f));
    assertThat(map.value(0, 1)).isCloseTo(cutByTheTop, within(1e-4f));
    assertThat(map.value(0, 2)).isNaN();
  }

  @Test
  void averagesBetweenTwoHorizonsEvenWhereNoSampleLiesBetween() {
    HorizonMap map = map(horizon(100, 101, 200), Optional.of(horizon(140, 102, 150)), Map.of());
    assertThat(values(map, 0)).containsExactly(20, 1.5f, Float.NaN);
  }

  @Test
  void stratalSlicesDivideTheIntervalInProportion() {
    HorizonMap map =
        map(
            horizon(100, 110, 120),
            Optional.of(horizon(140, 210, 120)),
            Map.of("stratal", "0.25,1"));
    assertThat(map.outputs())
        .extracting(Output::name)
        .containsExactly("seismic-stratal-0.25", "seismic-stratal-1");
    assertThat(values(map, 0)).containsExactly(10, 35, 20);
    assertThat(values(map, 1)).containsExactly(40, 110, 20);
  }

  @ParameterizedTest
  @CsvSource({
    "ANGLE, 170, -150, -160",
    "CLASSES, 1, 3, 3",
    "LEVEL, 0, 40, 40",
    "LEVEL, 20, 40, 35"
  })
  void eachKindOfValueIsInterpolatedInItsOwnWay(
      Output.Scale scale, float above, float below, float expected) {
    TraceAttribute copy =
        new TraceAttribute() {
          @Override
          public Declaration declaration() {
            return Declaration.of("copy", "Copy", "The input.").withOutput(Unit.NONE, scale);
          }

          @Override
          public TracePlan plan(Setup setup) {
            return TracePlan.of(
                Reach.NONE,
                () ->
                    (input, span, outputs) -> System.arraycopy(input.trace(), 0, outputs[0], 0, 2));
          }
        };
    Volume volume = MemoryVolume.line(4, new float[] {above, below});
    HorizonAnalysis analysis =
        HorizonAnalysis.plan(
            volume, Chain.parse("copy"), Steps.of(copy), Extraction.on(Horizon.flat(volume, 3)));
    assertThat(analysis.compute(Execution.allCores()).value(0, 0)).isEqualTo(expected);
  }

  @Test
  void refusesWhatCannotBeMapped() {
    Horizon top = horizon(100, 100, 100);
    assertThatThrownBy(() -> map(horizon(900, 950, 990), Optional.empty(), Map.of()))
        .hasMessageContainingAll("900 to 990 ms", "0 to 396 ms");
    assertThatThrownBy(() -> map(top, Optional.of(horizon(1, 2, 3)), Map.of()))
        .hasMessageContaining("nowhere below");
    assertThatThrownBy(() -> map(top, Optional.empty(), Map.of("stratal", "0.5")))
        .hasMessageContaining("base horizon");
    assertThatThrownBy(() -> map(top, Optional.empty(), Map.of("statistic", "rms")))
        .hasMessageContaining("needs an interval");
  }
}
