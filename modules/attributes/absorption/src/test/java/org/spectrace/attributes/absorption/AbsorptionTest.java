package org.spectrace.attributes.absorption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;
import org.spectrace.models.GasSand;
import org.spectrace.testkit.Signals;

/** On beds that are the same on every trace, the planted loss is all that changes. */
class AbsorptionTest {
  private final Survey line = Survey.bedded(LineGeometry.ofTraces(300), 30, 1);
  private final Horizon middle = line.horizon(trace -> 1000);
  private final double[] truth = line.patch(8, 0, 150, 50);
  private final Survey planted = line.absorbed(middle, truth);

  private static float[] values(HorizonMap map, int output) {
    return Signals.of(
        map.horizon().geometry().traceCount(), 1, trace -> map.value(output, (int) trace));
  }

  private HorizonMap run(Extraction extraction, String chain) {
    return planted.map(extraction, chain, Execution.allCores());
  }

  @ParameterizedTest
  @CsvSource({"15, 8", "30, 8", "50, 8", "30, 2", "30, -5"})
  void readsTheLossWhateverTheWavelet(double peakFrequency, double loss) {
    HorizonMap map =
        Survey.bedded(line.geometry, peakFrequency, 1)
            .absorbed(middle, line.patch(loss, 0, 150, 50))
            .map(middle);
    assertThat(map.outputs())
        .extracting(Output::name)
        .containsExactly("absorption", "absorption-uncertainty");
    assertThat((double) map.value(0, 150)).isCloseTo(loss, within(0.1 * Math.abs(loss)));
    assertThat(map.value(0, 20)).isCloseTo(0, within(0.05f));
    assertThat(map.warnings()).isEmpty();
  }

  @Test
  void aLossAboveEveryWindowCancels() {
    HorizonMap map = line.absorbed(line.horizon(trace -> -100), truth).map(middle);
    assertThat(map.value(0, 150)).isCloseTo(0, within(0.5f));
  }

  @Test
  void aShortReachLeavesOutADeeperAbsorber() {
    Extraction shallow = Extraction.on(line.horizon(trace -> 500));
    assertThat(run(shallow, "absorption --reach 380").value(0, 150)).isCloseTo(0, within(0.1f));
  }

  @Test
  void aWindowOrABaseHorizonSetsTheZone() {
    Horizon top = line.horizon(trace -> 500);
    HorizonMap between =
        run(Extraction.of(top, Optional.of(line.horizon(trace -> 1060)), Map.of()), "absorption");
    HorizonMap window =
        run(Extraction.of(top, Optional.empty(), Map.of("horizon-window", "0:560")), "absorption");
    assertThat(between.value(0, 150)).isCloseTo(8, within(0.8f));
    assertThat(values(window, 0)).isEqualTo(values(between, 0));
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 0", "1e9, 0", "1, 5"})
  void gainAndBiasChangeNothing(double gain, double bias) {
    float[] ones = Signals.of(500, 1, time -> 1);
    Survey scaled =
        planted.changed(
            trace -> Signals.mix(gain * (1 + trace % 3), planted.traces[trace], bias, ones));
    Extraction on = Extraction.on(middle);
    String chain = "absorption --band 10:60";
    assertThat(
            Signals.greatestDifference(
                values(scaled.map(on, chain, Execution.allCores()), 0), values(run(on, chain), 0)))
        .isLessThan(0.02);
  }

  @Test
  void deadTracesAndMissingPicksHaveNoValueAndSpoilNoOther() {
    Survey holed =
        planted.changed(trace -> trace % 7 == 0 ? new float[500] : planted.traces[trace]);
    HorizonMap map =
        holed.map(line.horizon(trace -> trace % 2 == 1 ? Double.NaN : trace == 4 ? 60 : 1000));
    for (int unknown : new int[] {4, 140, 151}) {
      assertThat(map.value(0, unknown)).isNaN();
      assertThat(map.value(1, unknown)).isNaN();
    }
    assertThat(map.value(0, 150)).isCloseTo(8, within(0.8f));
  }

  @Test
  void aMuteIsNoAnomaly() {
    Survey beds = Survey.bedded(line.geometry, 30, 0.98);
    Survey muted =
        beds.changed(
            trace -> {
              float[] samples = beds.traces[trace].clone();
              Arrays.fill(samples, 0, Math.max(0, 260 - 3 * trace), 0);
              return samples;
            });
    HorizonMap map = muted.map(middle);
    assertThat(map.value(0, 0)).isNaN();
    assertThat(Score.of(map, new double[300]).covered()).isGreaterThan(0.95);
    assertThat(map.value(1, 25)).isGreaterThan(map.value(1, 200));
  }

  @Test
  void mapsACubeAlikeOnAnyNumberOfThreads() {
    Survey cube =
        Survey.bedded(
            CubeGeometry.regular(new Axis(1, 1, 40), new Axis(1, 1, 60), line.geometry.positions()),
            30,
            1);
    Horizon flat = cube.horizon(trace -> 1000);
    Survey lossy = cube.absorbed(flat, cube.patch(8, 12, 40, 18));
    HorizonMap one = lossy.map(Extraction.on(flat), "absorption", new Execution(1, Progress.NONE));
    HorizonMap three =
        lossy.map(Extraction.on(flat), "absorption", new Execution(3, Progress.NONE));
    assertThat(one.value(0, cube.geometry.traceAt(12, 40))).isCloseTo(8, within(0.8f));
    assertThat(one.value(0, cube.geometry.traceAt(39, 40))).isCloseTo(0, within(0.2f));
    assertThat(values(three, 0)).isEqualTo(values(one, 0));
    assertThat(values(three, 1)).isEqualTo(values(one, 1));
  }

  /** The sand takes 100 ms, at Q = 5 in the middle and 30 at the ends. */
  @Test
  void readsTheGasSandModel() {
    Volume sand =
        new GasSand()
            .build(Values.of(new GasSand().declaration().parameters(), Map.of("thickness", "100")));
    Extraction zone =
        Extraction.of(
            Horizon.flat(sand, 250), Optional.empty(), Map.of("horizon-window", "-90:90"));
    HorizonMap map =
        HorizonAnalysis.plan(
                sand, Chain.parse("absorption --smoothing 0"), Steps.of(new Absorption()), zone)
            .compute(Execution.allCores());
    double expected = 100.0 / 5 - 100.0 / 30;
    assertThat((double) map.value(0, 50) - map.value(0, 0))
        .isCloseTo(expected, within(0.15 * expected));
  }

  @Test
  void warnsOfUnrelatedTracesAndOfAShortHorizon() {
    HorizonMap unrelated = Survey.bedded(line.geometry, 30, 0).absorbed(middle, truth).map(middle);
    assertThat(unrelated.warnings()).singleElement().asString().contains("--band");
    assertThat(unrelated.value(0, 150)).isCloseTo(8, within(1.6f));
    assertThat(planted.map(line.horizon(trace -> trace < 30 ? 1000 : Double.NaN)).warnings())
        .singleElement()
        .asString()
        .contains("too short");
  }

  @ParameterizedTest
  @CsvSource({
    "1000, absorption --band 30:35, too narrow",
    "1000, absorption --reach 20, at least 64 ms",
    "80, absorption, 64 ms of data"
  })
  void refusesWhatCannotBeMeasured(double time, String chain, String reason) {
    assertThatThrownBy(() -> run(Extraction.on(line.horizon(trace -> time)), chain))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void refusesSilence() {
    assertThatThrownBy(() -> line.changed(trace -> new float[500]).map(middle))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no signal");
  }

  @Test
  void theViewerGetsTheFitBehindTheMap() {
    List<LossMap> heard = new ArrayList<>();
    HorizonAnalysis.plan(
            planted.volume(),
            Chain.parse("absorption"),
            Steps.of(new Absorption(heard::add)),
            Extraction.on(middle))
        .compute(Execution.allCores());
    LossMap map = heard.get(0);
    assertThat(truth[map.clearest()]).isEqualTo(8);
    assertThat(map.ratio(150)).containsExactly(map.line(8), within(0.15));
    assertThat(SpectraPanel.verdict(map, 150)).contains("absorbs more");
  }
}
