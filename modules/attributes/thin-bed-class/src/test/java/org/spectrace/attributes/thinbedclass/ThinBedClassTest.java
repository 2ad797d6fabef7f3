package org.spectrace.attributes.thinbedclass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Output;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class ThinBedClassTest {
  private static final double TOP = 150.3;

  private static float[] bed(double frequency, double interval, double base, double thickness) {
    return Signals.of(
        (int) (400 / interval),
        interval,
        time ->
            Signals.ricker(frequency, time - TOP)
                + base * Signals.ricker(frequency, time - TOP - thickness));
  }

  /** The wavelet is estimated from the wedge itself. */
  @ParameterizedTest
  @CsvSource({
    "30, 1, 1, 0, 30", "30, 1, -1, 0, 30", "30, 2, 1, 4, 30", "30, 2, -1, 4, 30", "30, 4, 1, 0, 80",
        "30, 4, -1, 0, 80",
    "25, 2, 1, 0, 80", "25, 2, -1, 0, 80", "20, 4, -1, 1, 40", "45, 2, 1, 1, 40",
        "45, 2, -0.6, 1, 40", "30, 2, 0.6, 1, 40"
  })
  void aWedgeOfEitherPolarityGetsTheRightClassAtMidBed(
      double frequency, double interval, double base, int thinnest, int thickest) {
    float[][] wedge =
        IntStream.rangeClosed(thinnest, thickest)
            .mapToObj(ms -> bed(frequency, interval, base, ms))
            .toArray(float[][]::new);
    float[][] classes =
        Runs.all(MemoryVolume.line(interval, wedge), "thin-bed-class --limits 10,18")[0];
    List<Integer> wrong =
        IntStream.rangeClosed(4, 30)
            .filter(
                ms ->
                    classes[ms - thinnest][(int) Math.round((TOP + ms / 2.0) / interval)]
                        != (ms <= 10 ? 1 : ms <= 18 ? 2 : 0))
            .boxed()
            .toList();
    assertThat(wrong).isEmpty();
    for (int ms = 20; ms <= thickest; ms++) {
      assertThat(classes[ms - thinnest]).as("a bed of %d ms", ms).containsOnly(0f);
    }
  }

  @ParameterizedTest
  @CsvSource({"30, 1", "30, 2", "30, 4", "18, 4", "25, 2", "50, 2"})
  void aLoneInterfaceGetsNone(double frequency, double interval) {
    float[] lone = bed(frequency, interval, 0, 0);
    assertThat(Runs.onTrace(interval, lone, "thin-bed-class")[0]).containsOnly(0f);
    assertThat(Runs.onTrace(interval, lone, "thin-bed-class --ricker " + frequency)[0])
        .containsOnly(0f);
  }

  @Test
  void aBedIsMarkedFromTopToBaseByTheStagesThatHoldIt() {
    Volume volume = MemoryVolume.line(1, bed(30, 1, -1, 13.7));
    String chain = "thin-bed-class --ricker 30 --limits 10,18,24 --stages";
    float[][][] results = Runs.all(volume, chain);
    assertThat(Runs.plan(volume, chain).outputs())
        .extracting(Output::name)
        .containsExactly(
            "thin-bed-class", "thin-bed-class-10ms", "thin-bed-class-18ms", "thin-bed-class-24ms");
    assertThat(results[0][0])
        .isEqualTo(Signals.of(400, 1, time -> time >= 150 && time <= 164 ? 2 : 0));
    assertThat(results[1][0]).containsOnly(0f);
    assertThat(results[3][0][157]).isGreaterThan(0.99f);
  }

  @ParameterizedTest
  @CsvSource({"7, 1, 40", "14, 2, 90"})
  void inWhiteNoiseALoneBedGetsItsClassOrNone(double thickness, float expected, int leastFound) {
    float[][] traces = new float[100][];
    for (int i = 0; i < traces.length; i++) {
      float[] clean = bed(30, 2, new double[] {-1, -0.5, 0.5, 1}[i % 4], thickness);
      double rms = 0.1 * Floats.peak(clean, 0, clean.length);
      traces[i] = Signals.mix(1, clean, rms, Signals.noise(clean.length, i));
    }
    int middle = (int) Math.round((TOP + thickness / 2) / 2);
    List<Float> found =
        Arrays.stream(Runs.all(MemoryVolume.line(2, traces), "thin-bed-class --ricker 30")[0])
            .map(classes -> classes[middle])
            .filter(number -> number > 0)
            .toList();
    assertThat(found).hasSizeGreaterThanOrEqualTo(leastFound);
    assertThat(found).filteredOn(number -> number != expected).hasSizeLessThan(3);
  }

  @Test
  void theWaveletIsFollowedAsItLosesItsHighFrequencies() {
    List<float[]> traces =
        IntStream.range(0, 24)
            .mapToObj(trace -> Signals.noise(750, trace))
            .map(
                spikes ->
                    Signals.of(
                        750,
                        4,
                        time ->
                            IntStream.range(0, 750)
                                .mapToDouble(
                                    i -> spikes[i] * Signals.ricker(40 - i / 30.0, time - 4 * i))
                                .sum()))
            .toList();
    double[] periods = WaveletPeriod.downTheTrace(traces);
    for (int i = 100; i <= 650; i += 50) {
      assertThat(250 / periods[i]).isCloseTo(40 - i / 30.0, withinPercentage(8));
    }
  }

  @Test
  void theWaveletOfRandomReflectivityIsFound() {
    float[][] traces = new float[20][];
    for (int trace = 0; trace < traces.length; trace++) {
      float[] spikes = Signals.noise(600, trace);
      traces[trace] =
          Signals.of(
              600,
              2,
              time ->
                  IntStream.range(0, 600)
                      .mapToDouble(i -> spikes[i] * Signals.ricker(32, time - 2 * i))
                      .sum());
    }
    double[] periods = WaveletPeriod.downTheTrace(List.of(traces));
    assertThat(500 / Arrays.stream(periods).average().orElseThrow())
        .isCloseTo(32, withinPercentage(4));
  }
}
