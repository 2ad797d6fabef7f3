package org.spectrace.transforms.dstft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;
import org.spectrace.testkit.PlaneProbe;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class DstftTest {
  private static final String MEASURED = "--window 200 --freqs 0:250:1 --iterations ";

  @ParameterizedTest
  @CsvSource({"16, 20", "16, 0", "9, 3", "25, 20", "12, 80"})
  void equalsItsDefinitionOnAFinerGridUpToBothEnds(int half, int iterations) {
    float[] trace = Signals.noise(150, half);
    float[][] actual =
        energy(4, trace, "--freqs 0:125:1 --window " + 8 * half + " --iterations " + iterations);
    double[][] expected = Definition.energy(trace, half, 125, iterations);
    double peak = Arrays.stream(expected).flatMapToDouble(Arrays::stream).max().orElseThrow();
    for (int row = 0; row < expected.length; row++) {
      double[] values = expected[row];
      assertThat(
              Signals.greatestDifference(
                  actual[row], Signals.of(values.length, 1, t -> values[(int) t])))
          .isLessThan(2e-4 * peak);
    }
  }

  @Test
  void matchesTheReferenceTrace() {
    float[][] energy = energy(4, PublicData.reference("input"), "--window 128 --freqs 30");
    PublicData.assertMatchesReference(energy[0], "dstft_energy_30hz", 7e-4);
  }

  @Test
  void theValueAtAFrequencyDoesNotDependOnWhatElseIsAsked() {
    float[] trace = Signals.noise(500, 1);
    float[] alone = energy(2, trace, "--freqs 30")[0];
    assertThat(energy(2, trace, "--freqs 5:120:1")[25]).isEqualTo(alone);
    assertThat(energy(2, trace, "--freqs 0,29.9,30,250")[2]).isEqualTo(alone);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 100})
  void oneSampleEqualsThatOfALongTraceWhereverItsBlocksJoin(int iterations) {
    Volume volume = MemoryVolume.line(4, Signals.noise(4500, 2));
    Analysis analysis =
        Analysis.plan(
            volume,
            Chain.parse("dstft --freqs 10:120:10 --iterations " + iterations + " probe"),
            Runs.steps().and(new PlaneProbe(PlaneProbe.Part.AMPLITUDE)));
    float[][][] whole = analysis.compute(Request.all(volume), Execution.allCores());
    for (int sample : new int[] {0, 30, 777, 2047, 2048, 4096, 4499}) {
      float[][][] one =
          analysis.compute(
              Request.of(new int[] {0}, new Span(sample, sample + 1)), Execution.allCores());
      for (int row = 0; row < whole.length; row++) {
        assertThat(one[row][0][0]).isCloseTo(whole[row][0][sample], within(1e-5f));
      }
    }
  }

  @Test
  void twoTonesNarrowFromNineHertzToThreeWithNoCrossTerm() {
    float[] tones = Signals.mix(1, Signals.cosine(500, 2, 30), 1, Signals.cosine(500, 2, 70));
    float[][] before = energy(2, tones, MEASURED + 0);
    float[][] after = energy(2, tones, MEASURED + 20);
    for (int tone : new int[] {30, 70}) {
      assertThat(rowsAboveHalfHeight(before, tone)).isBetween(8L, 9L);
      assertThat(rowsAboveHalfHeight(after, tone)).isLessThanOrEqualTo(3);
    }
    // 2√(2 ln 2) σf is 7.95 Hz: the rows 4 Hz from the tone lie at half height.
    assertThat(before[34][250] / before[30][250]).isCloseTo(0.5f, within(0.02f));
    assertThat(Floats.peak(after[50], 100, 400)).isLessThan(1e-4f * after[30][250]);
  }

  @Test
  void crossingChirpsLoseEntropyAndKeepTheirEnergy() {
    float[] chirps =
        Signals.of(
            500,
            2,
            ms -> {
              double t = ms / 1000;
              return Math.cos(2 * Math.PI * (20 + 40 * t) * t)
                  + Math.cos(2 * Math.PI * (110 - 40 * t) * t);
            });
    float[][] before = energy(2, chirps, MEASURED + 0);
    float[][] after = energy(2, chirps, MEASURED + 20);
    assertThat(renyiEntropy(before) - renyiEntropy(after)).isCloseTo(1.16, within(0.01));

    assertThat(sumOfPowers(after, 1)).isCloseTo(sumOfPowers(before, 1), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"8, 1000", "128, 1000", "400, 20"})
  void aSpikeKeepsItsTimeAndEnergyAndTheMuteStaysSilent(int window, int iterations) {
    float[] spike = new float[201];
    spike[100] = 1;
    String options = "--freqs 30 --window " + window + " --iterations ";
    float[][] after = energy(4, spike, options + iterations);
    assertThat(Signals.indexOfMax(after[0])).isEqualTo(100);
    assertThat(sumOfPowers(after, 1))
        .isCloseTo(sumOfPowers(energy(4, spike, options + 0), 1), withinPercentage(0.01));
    assertThat(Arrays.copyOf(after[0], 100 - window / 8)).containsOnly(0f);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3000})
  void refusesAWindowThatCannotWork(int window) {
    assertThatThrownBy(() -> energy(4, new float[10], "--window " + window))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("give 8 to 2048 ms");
  }

  private static float[][] energy(double interval, float[] trace, String options) {
    return PlaneProbe.read(PlaneProbe.Part.ENERGY, interval, trace, "dstft " + options);
  }

  private static long rowsAboveHalfHeight(float[][] plane, int tone) {
    return IntStream.range(tone - 15, tone + 15)
        .filter(row -> plane[row][250] >= plane[tone][250] / 2)
        .count();
  }

  /** Of order 3, in bits. */
  private static double renyiEntropy(float[][] plane) {
    return -Math.log(sumOfPowers(plane, 3) / Math.pow(sumOfPowers(plane, 1), 3))
        / (2 * Math.log(2));
  }

  private static double sumOfPowers(float[][] plane, int power) {
    return Arrays.stream(plane)
        .flatMapToDouble(
            row -> IntStream.range(0, row.length).mapToDouble(t -> Math.pow(row[t], power)))
        .sum();
  }
}
