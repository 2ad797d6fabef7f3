package org.spectrace.attributes.thickness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.models.Channel;
import org.spectrace.testkit.Signals;

/** The figures of docs/thickness.md, which it prints. */
class ThicknessResultsTest {
  private static final int TRIALS = 200;
  private static final double[] BASES = {-1, -0.5, 0.5, 1};

  /** By thickness, from 8 to 18 ms in steps of 2; the last value holds for all thicker beds. */
  private static final double[] MEDIAN_ERRORS = {1.5, 1.1, 0.85, 0.72, 0.5, 0.42};

  private static final double[] SURE_SHARES = {0.32, 0.53, 0.75, 0.93, 0.98, 0.98};

  private static void assertAccurate(double thickness, double error, int sure) {
    int index = Math.min((int) (thickness - 8) / 2, MEDIAN_ERRORS.length - 1);
    assertThat(error).isLessThanOrEqualTo(MEDIAN_ERRORS[index]);
    assertThat(sure / (4.0 * TRIALS)).isGreaterThan(SURE_SHARES[index]);
  }

  /** The tops lie anywhere between two samples. */
  private static double top(int trial) {
    return 120 + 2.0 * trial / TRIALS;
  }

  private static float[] noisyBed(int trial, double thickness, double base) {
    return Beds.noisy(
        Beds.bed(Beds.RICKER, top(trial), thickness, base), Objects.hash(trial, thickness, base));
  }

  /** Picked in turn on the top, the middle and the base. */
  private static double[][] trials(double thickness, double base) {
    float[][] traces =
        IntStream.range(0, TRIALS)
            .mapToObj(trial -> noisyBed(trial, thickness, base))
            .toArray(float[][]::new);
    return Beds.along(
        MemoryVolume.line(2, traces),
        "--ricker 30",
        trial -> top(trial) + thickness * (trial % 3) / 2);
  }

  private static int[] sure(double[][] map) {
    return IntStream.range(0, map[0].length)
        .filter(i -> map[Beds.VERDICT][i] == Verdict.SURE.number)
        .toArray();
  }

  private static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  @Test
  void from8To32MsTheErrorIsSmallAndTheUncertaintyHoldsIt() {
    long sure = 0;
    long held = 0;
    for (int thickness = 8; thickness <= 32; thickness += 2) {
      double truth = thickness;
      double worst = 0;
      int sureHere = 0;
      for (double base : BASES) {
        double[][] map = trials(truth, base);
        worst = Math.max(worst, Beds.medianError(map[Beds.THICKNESS], truth));
        sureHere += sure(map).length;
        held +=
            Arrays.stream(sure(map))
                .filter(i -> Math.abs(map[Beds.THICKNESS][i] - truth) <= map[Beds.UNCERTAINTY][i])
                .count();
      }
      report(
          "%d ms: median error %.2f ms, %.0f%% sure", thickness, worst, 25.0 * sureHere / TRIALS);
      assertAccurate(thickness, worst, sureHere);
      sure += sureHere;
    }
    report("The uncertainty holds the truth on %.1f%% of sure beds", 100.0 * held / sure);
    assertThat((double) held / sure).isGreaterThan(0.96);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 4, 5})
  void under6MsItIsSeldomSureAndWrong(double thickness) {
    int sure = 0;
    long wrong = 0;
    for (double base : BASES) {
      double[][] map = trials(thickness, base);
      double[] found = map[Beds.THICKNESS];
      sure += sure(map).length;
      wrong +=
          Arrays.stream(sure(map))
              .filter(i -> Math.abs(found[i] - thickness) > 0.25 * found[i])
              .count();
    }
    report("%.0f ms: %.1f%% sure", thickness, 25.0 * sure / TRIALS);
    assertThat(wrong).isLessThan((int) (0.05 * 4 * TRIALS));
  }

  @Test
  void anotherBedFourPeriodsAwayLeavesALoneBedSure() {
    float[][] traces = new float[TRIALS][];
    for (int trial = 0; trial < TRIALS; trial++) {
      float[] other = Beds.bed(Beds.RICKER, top(trial) + 135, 12, -1);
      traces[trial] = Signals.mix(1, noisyBed(trial, 20, BASES[trial % 4]), 1, other);
    }
    double[][] map =
        Beds.along(MemoryVolume.line(2, traces), "--ricker 30", ThicknessResultsTest::top);
    report("Beside another bed: %.0f%% sure", 100.0 * sure(map).length / TRIALS);
    assertThat(sure(map).length).isGreaterThan((int) (0.9 * TRIALS));
  }

  /** Each trace has a bed, and below it 2 s of random reflectivity with noise at the same level. */
  @Test
  void aWaveletEstimatedFromRandomReflectivityDoesNearlyAsWell() {
    float[][] below =
        IntStream.range(0, TRIALS)
            .mapToObj(ThicknessResultsTest::randomReflections)
            .toArray(float[][]::new);
    for (double thickness : new double[] {8, 12, 16, 24, 32}) {
      double worst = 0;
      int sure = 0;
      for (double base : BASES) {
        float[][] traces = new float[TRIALS][1150];
        for (int trial = 0; trial < TRIALS; trial++) {
          System.arraycopy(noisyBed(trial, thickness, base), 0, traces[trial], 0, 150);
          System.arraycopy(below[trial], 0, traces[trial], 150, 1000);
        }
        double[][] map =
            Beds.along(
                MemoryVolume.line(2, traces),
                "--estimate-from 300:2298",
                ThicknessResultsTest::top);
        worst = Math.max(worst, Beds.medianError(map[Beds.THICKNESS], thickness));
        sure += sure(map).length;
      }
      report(
          "Estimated wavelet, %.0f ms: median error %.2f ms, %.0f%% sure",
          thickness, worst, 25.0 * sure / TRIALS);
      assertAccurate(thickness, worst, sure);
    }
  }

  private static float[] randomReflections(int seed) {
    float[] reflectivity = Signals.noise(1060, seed);
    double[] wavelet =
        IntStream.rangeClosed(-30, 30).mapToDouble(lag -> Signals.ricker(30, 2 * lag)).toArray();
    float[] trace = new float[1000];
    for (int i = 0; i < trace.length; i++) {
      for (int n = 0; n < wavelet.length; n++) {
        trace[i] += (float) wavelet[n] * reflectivity[i + n];
      }
    }
    return Beds.noisy(trace, ~seed);
  }

  @ParameterizedTest
  @CsvSource({
    "opposite, -30, 0, 0.965",
    "like, -30, 0, 0.985",
    "opposite, -20, 1, 0.95",
    "like, -20, 1, 0.98",
    "opposite, -20, 0, 0.76",
    "like, -20, 0, 0.6"
  })
  void theChannelsMapFollowsItsThickness(String polarity, String noise, int mix, double least) {
    assertThat(channelCorrelation(polarity, noise, mix)).isGreaterThanOrEqualTo(least);
  }

  private static double channelCorrelation(String polarity, String noise, int mix) {
    Channel model = new Channel();
    Volume cube =
        model.build(
            Values.of(
                model.declaration().parameters(), Map.of("polarity", polarity, "noise", noise)));
    double[] map = Beds.along(cube, "--ricker 40 --mix " + mix, trace -> 100)[Beds.THICKNESS];
    int[] thick = IntStream.range(0, map.length).filter(trace -> channel(trace) >= 6).toArray();
    double[] found = centred(Arrays.stream(thick).mapToDouble(trace -> map[trace]).toArray());
    double[] truth =
        centred(Arrays.stream(thick).mapToDouble(ThicknessResultsTest::channel).toArray());
    double correlation = dot(found, truth) / Math.sqrt(dot(found, found) * dot(truth, truth));
    report("Channel, %s, %s dB, mix %d: correlation %.3f", polarity, noise, mix, correlation);
    return correlation;
  }

  /** In ms, by the formula in docs/channels.md, on 61 inlines of 91 traces. */
  private static double channel(int trace) {
    double across =
        Math.floorDiv(trace, 91) / 60.0 - 0.5 - 0.2 * Math.sin(3 * Math.PI * (trace % 91) / 90);
    return 2 + 8 * Math.max(0, 1 - Math.pow(across / 0.15, 2));
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
