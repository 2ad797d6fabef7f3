package org.spectrace.attributes.thickness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class ThicknessTest {
  @ParameterizedTest
  @CsvSource({"30, 2", "33, 4", "20, 1", "20, 0.25"})
  void aCleanBedIsExactOnItsTopItsMiddleAndItsBase(double peak, double interval) {
    for (double base : new double[] {-1, -0.5, 0.5, 1, -2}) {
      for (double thickness = 130 / peak; thickness < 1200 / peak; thickness += 71 / peak) {
        double bottom = 150.7 + thickness;
        float[] trace =
            Signals.of(
                (int) (350 / interval),
                interval,
                time ->
                    -0.2
                        * (Signals.ricker(peak, time - 150.7)
                            + base * Signals.ricker(peak, time - bottom)));
        double[][] map =
            Beds.along(
                MemoryVolume.line(interval, trace, trace, trace),
                "--velocity 3000 --ricker " + peak,
                pick -> 150.7 + (bottom - 150.7) * pick / 2);
        for (int pick = 0; pick < 3; pick++) {
          assertThat(map[Beds.THICKNESS][pick])
              .as("base %s", base)
              .isCloseTo(thickness, within(0.05));
          assertThat(map[Beds.METRES][pick]).isCloseTo(1.5 * thickness, within(0.075));
          assertThat(map[Beds.TOP][pick]).isCloseTo(-0.2, withinPercentage(2));
          assertThat(map[Beds.BASE][pick]).isCloseTo(-0.2 * base, withinPercentage(2));
          assertThat(map[Beds.MISFIT][pick]).isLessThan(1e-3);
          assertThat(map[Beds.VERDICT][pick]).isEqualTo(Verdict.SURE.number);
        }
      }
    }
  }

  /** This wavelet still has 1% of its amplitude at Nyquist, where the fit takes it to have none. */
  @Test
  void aSlightlyAliasedWaveletCostsUnderATenthOfASample() {
    float[] trace =
        Signals.of(
            80, 4, time -> Signals.ricker(45, time - 150.7) - Signals.ricker(45, time - 153.6));
    assertThat(Runs.onTrace(4, trace, "thickness --ricker 45")[Beds.THICKNESS][38])
        .isCloseTo(2.9f, within(0.4f));
  }

  @Test
  void aPickOnAThinBedsPeakOrTroughFindsIt() {
    float[] trace = Beds.bed(Beds.RICKER, 100, 4, -1);
    int peak = Signals.indexOfMax(trace);
    float[] thickness = Runs.onTrace(2, trace, "thickness --ricker 30")[Beds.THICKNESS];
    assertThat(peak).isLessThan(50);
    assertThat(new Float[] {thickness[peak], thickness[102 - peak]})
        .allSatisfy(value -> assertThat(value).isCloseTo(4f, within(0.05f)));
  }

  @Test
  void nothingIsFoundInTheSideLobesOfABed() {
    for (double base : new double[] {-1, 0.5}) {
      float[] verdicts =
          Runs.onTrace(2, Beds.bed(Beds.RICKER, 100, 14, base), "thickness --ricker 30")[
              Beds.VERDICT];
      assertThat(Arrays.copyOfRange(verdicts, 0, 45)).containsOnly(0f);
      assertThat(Arrays.copyOfRange(verdicts, 63, 150)).containsOnly(0f);
    }
  }

  @Test
  void aLoneInterfaceHasNoThickness() {
    float[][] results =
        Runs.onTrace(2, Beds.bed(Beds.RICKER, 100.6, 0, 2), "thickness --ricker 30");
    assertThat(results[Beds.THICKNESS]).containsOnly(0f);
    assertThat(results[Beds.VERDICT][50]).isEqualTo(Verdict.ONE_INTERFACE.number);
    assertThat(results[Beds.TOP][50]).isCloseTo(3f, within(1e-3f));
  }

  @Test
  void aBedBeyondTheSearchIsUnsureAndSureOnlyHidesIt() {
    float[] trace = Beds.bed(Beds.RICKER, 100, 23, -1);
    float[][] results = Runs.onTrace(2, trace, "thickness --ricker 30 --thickest 20 --sure-only");
    assertThat(results[Beds.VERDICT][55]).isEqualTo(Verdict.UNSURE.number);
    assertThat(results[Beds.THICKNESS][55]).isZero();
  }

  @Test
  void noiseIsSeldomASureBed() {
    float[] verdicts =
        Runs.onTrace(2, Signals.noise(20_000, 1), "thickness --ricker 30")[Beds.VERDICT];
    assertThat(
            IntStream.range(0, verdicts.length)
                .filter(i -> verdicts[i] == Verdict.SURE.number)
                .count())
        .isLessThan(200);
  }

  @Test
  void aWaveletFromOneEventIsWarnedOfAndNeverSure() {
    assertThat(Runs.onTrace(2, Beds.bed(Beds.RICKER, 100, 8, -1), "thickness")[Beds.VERDICT])
        .contains(Verdict.UNSURE.number)
        .doesNotContain(Verdict.SURE.number);
    assertThat(
            Runs.plan(MemoryVolume.line(2, Beds.bed(Beds.RICKER, 100, 8, -1)), "thickness")
                .warnings())
        .singleElement()
        .asString()
        .contains("one event");
  }

  @ParameterizedTest
  @CsvSource({
    "--ricker 200, does not suit this sampling",
    "--ricker 30 --wavelet w.txt, both choose the wavelet",
    "--ricker 30 --thickest 400, at most 265 ms",
    "--estimate-from 900:1000, No sample lies in"
  })
  void badOptionsAreRefused(String options, String cause) {
    assertThatThrownBy(() -> Runs.onTrace(2, new float[100], "thickness " + options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theViewerReadsWhatTheStepGivesAndTheTuningOfARicker() {
    Volume line = MemoryVolume.line(2, Beds.bed(Beds.RICKER, 100, 9, -0.5));
    StepCall call = StepCall.of("thickness").with("ricker", "30").with("velocity", "4000");
    Reading reading = new Reading.Source(line, Chain.EMPTY, call).at(0, 52, Progress.NONE);
    assertThat(reading.summary()).startsWith("Sure: 9 ± ").contains("(18 m)", "Top 1, base -0.5.");
    // Kallweit and Wood: tuning at √6/2πf, where the peak is 1 + 2 exp(−3/2).
    assertThat(2 * reading.tuning()).isCloseTo(1000 * Math.sqrt(6) / (60 * Math.PI), within(0.15));
    assertThat(
            new TuningCurve(reading.gauge().model().wavelet(), 1, -1).amplitude(reading.tuning()))
        .isCloseTo(1 + 2 * Math.exp(-1.5), within(1e-3));
  }
}
