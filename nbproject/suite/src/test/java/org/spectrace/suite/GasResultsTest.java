package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.signal.Floats;
import org.spectrace.models.GasSand;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/**
 * The wavelet transform and the gas attributes together, against formulas and published results.
 */
class GasResultsTest {
  private static final String PLAIN = "cwt";
  private static final String MODIFIED = "cwt --width-factor 2";

  /** The lower marker of {@code gas-sand}, and halfway between the markers. */
  private static final int MARKER = 200;

  private static final int SAND = 125;
  private static final int GAS = 50;
  private static final int TRIALS = 40;
  private static final int NINE_IN_TEN = 36;

  /**
   * An event after {@code loss} ms of travel time over Q, as a sum of cosines.
   *
   * @param ricker its peak frequency, or 0 for a spike
   * @param reference the frequency that dispersion does not delay, or 0 for no dispersion
   */
  static float[] event(double interval, double at, double loss, double ricker, double reference) {
    double top = ricker == 0 ? 500 / interval : Math.min(500 / interval, 4 * ricker);
    double[] trace = new double[(int) (1200 / interval)];
    for (double f = 0.25; f < top; f += 0.5) {
      double source = ricker == 0 ? 1 : f * f * Math.exp(-f * f / (ricker * ricker));
      double amplitude = source * Math.exp(-Math.PI * f * loss / 1000);
      double arrival = at + (reference == 0 ? 0 : loss * Math.log(reference / f) / Math.PI);
      for (int i = 0; i < trace.length; i++) {
        trace[i] += amplitude * Math.cos(2 * Math.PI * f * (i * interval - arrival) / 1000);
      }
    }
    return Signals.of(trace.length, 1, i -> trace[(int) i]);
  }

  private static Volume gasSand(int thickness) {
    GasSand model = new GasSand();
    return model.build(
        Values.of(model.declaration().parameters(), Map.of("thickness", "" + thickness)));
  }

  @ParameterizedTest
  @CsvSource({"30,6", "100,0.6"})
  void aSpikeLosesEnergyAsTheFormulaSays(double q, double percent) {
    String chain = "cwt --freqs 15:55:5 energy-density";
    float[][] lossy = Runs.onTrace(2, event(2, 250, 250 / q, 0, 0), chain);
    float[][] lossless = Runs.onTrace(2, event(2, 250, 0, 0, 0), chain);
    for (int row = 0; row < lossy.length; row++) {
      double expected = Math.exp(-2 * Math.PI * (15 + 5 * row) * 0.25 / q);
      assertThat((double) lossy[row][125] / lossless[row][125])
          .isCloseTo(expected, withinPercentage(percent));
    }
  }

  @ParameterizedTest
  @CsvSource({"2,30,0", "2,30,30", "4,30,125", "1,25,25", "4,40,40"})
  void qBetweenTwoRickerEvents(double interval, double ricker, double reference) {
    for (double q : new double[] {30, 60, 150}) {
      float[] trace =
          Signals.mix(
              1,
              event(interval, 350, 0, ricker, reference),
              -0.6,
              event(interval, 850, 500 / q, ricker, reference));
      int midway = (int) (600 / interval);
      for (String method : List.of("ratio", "centroid")) {
        String attribute = " q-factor --gap 500 --method " + method;
        float[][] stft = Runs.onTrace(interval, trace, "stft --window 300" + attribute);
        float[][] cwt = Runs.onTrace(interval, trace, "cwt" + attribute);
        assertThat((double) stft[0][midway]).isCloseTo(q, withinPercentage(0.5));
        float[][] usual = Runs.onTrace(interval, trace, "stft" + attribute);
        assertThat((double) usual[0][midway]).isCloseTo(q, withinPercentage(2));
        assertThat((double) cwt[0][midway])
            .isCloseTo(q, withinPercentage(reference == 0 ? 0.4 : 6.6));
        assertThat(Math.min(stft[1][midway], cwt[1][midway])).isGreaterThan(0.95f);
      }
    }
  }

  /** The formula makes Q 22% too high, which is what {@code q-factor} has to correct. */
  @Test
  void thePlainRatioOnCwtFollowsFromTheWaveletsResponse() {
    float[] trace = Signals.mix(1, event(2, 350, 0, 30, 0), 1, event(2, 850, 500 / 60.0, 30, 0));
    float[][] ends = Runs.onTrace(2, trace, "cwt amplitude --at 15,55");
    double slope = Math.log(ends[1][425] / ends[1][175] * ends[0][175] / ends[0][425]) / 40;
    double expected = Math.log(shareLeftInBand(55) / shareLeftInBand(15)) / 40;
    assertThat(slope).isCloseTo(expected, withinPercentage(0.5));
  }

  /** Of a 30 Hz Ricker's amplitude in the plain Morlet's band, after 0.5 s at Q = 60. */
  private static double shareLeftInBand(double centre) {
    double before = 0;
    double after = 0;
    for (double f = 0.25; f < 120; f += 0.5) {
      double passed = f * f * Math.exp(-f * f / 900 - Math.pow(6 * (f / centre - 1), 2) / 2);
      before += passed;
      after += passed * Math.exp(-Math.PI * f * 0.5 / 60);
    }
    return after / before;
  }

  @Test
  void cwtGivesThePhaseAndTheDelayOfAnEvent() {
    float[] spike = Signals.of(300, 2, time -> time == 300 ? 1 : 0);
    float[][] results = Runs.onTrace(2, spike, "cwt phase --at 30 phase-gradient --at 30");
    for (int delay = -40; delay <= 40; delay += 2) {
      int sample = 150 - delay / 2;
      assertThat(Math.IEEEremainder(results[0][sample] + 0.36 * 30 * delay, 360))
          .isCloseTo(0, within(0.01));
      assertThat(results[1][sample]).isCloseTo(delay, within(0.01f));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void energyDipsAndAttenuationPeaksAtTheGas(int thickness) {
    Volume model = gasSand(thickness);
    double extraLoss = thickness / 1000.0 * (1 / 5.0 - 1 / 30.0);
    float[][] energy = Runs.all(model, "cwt energy-density --at 50")[0];
    double dip = 10 * Math.log10(energy[0][MARKER] / energy[GAS][MARKER]);
    double formula = 10 * Math.log10(Math.exp(2 * Math.PI * 50 * extraLoss));
    // The band about 50 Hz passes mostly lower frequencies, which lose less.
    assertThat(dip).isCloseTo(formula, withinPercentage(10));
    for (String transform : List.of(PLAIN, MODIFIED, "stft")) {
      float[][] loss = Runs.all(model, transform + " attenuation --gap 300")[0];
      assertThat(Signals.indexOfMax(Signals.of(loss.length, 1, trace -> loss[(int) trace][SAND])))
          .isEqualTo(GAS);
      float[][] byDefault = Runs.all(model, transform + " attenuation")[0];
      assertThat(byDefault[0][SAND]).isPositive().isLessThan(byDefault[GAS][SAND] / 1.5f);
    }
  }

  @Test
  void qBetweenTheMarkersIsTheHarmonicMeanOfSandAndShale() {
    float[][] q = Runs.all(gasSand(10), "stft --window 200 q-factor --gap 300")[0];
    assertThat((double) q[0][SAND]).isCloseTo(300 / (290 / 150.0 + 10 / 30.0), withinPercentage(5));
    assertThat((double) q[GAS][SAND])
        .isCloseTo(300 / (290 / 150.0 + 10 / 5.0), withinPercentage(5));
  }

  @Test
  void qOnTwoHorizonsNeedsNoGap() {
    Volume model = gasSand(10);
    Extraction markers =
        Extraction.of(Horizon.flat(model, 100), Optional.of(Horizon.flat(model, 400)), Map.of());
    HorizonMap q =
        HorizonAnalysis.plan(
                model, Chain.parse("stft --window 200 q-factor"), Steps.installed(), markers)
            .compute(Execution.allCores());
    assertThat((double) q.value(0, 0))
        .isCloseTo(300 / (290 / 150.0 + 10 / 30.0), withinPercentage(5));
    assertThat((double) q.value(0, GAS))
        .isCloseTo(300 / (290 / 150.0 + 10 / 5.0), withinPercentage(5));
  }

  /** The last two have the paper's centre frequencies, 1.5 and 15, taken as cycles at scale 1. */
  @ParameterizedTest
  @CsvSource({"10,-18,-15,-19,-26", "100,-9,-6,-12,-16"})
  void theDipSurvivesThisMuchNoise(
      int thickness, int plain, int modified, int papersPlain, int papersModified) {
    Volume model = gasSand(thickness);
    float[][] clean = new float[model.geometry().traceCount()][model.sampling().count()];
    for (int trace = 0; trace < clean.length; trace++) {
      model.read(trace, model.sampling().all(), clean[trace]);
    }
    Map.of(
            PLAIN,
            plain,
            MODIFIED,
            modified,
            "cwt --omega0 9.42",
            papersPlain,
            "cwt --omega0 94.2 --width-factor 2",
            papersModified)
        .forEach(
            (transform, decibels) ->
                assertThat(detections(clean, transform, decibels))
                    .as(transform)
                    .isGreaterThanOrEqualTo(NINE_IN_TEN));
  }

  @Test
  void theModifiedWaveletIsShorterOnlyThroughTheRatioOfItsOptions() {
    float[] spike = Signals.of(301, 2, time -> time == 300 ? 1 : 0);
    Map.of(PLAIN, 6.0, MODIFIED, 3.0, "cwt --omega0 12 --width-factor 2", 6.0)
        .forEach(
            (transform, ratio) -> {
              float[] envelope = Runs.onTrace(2, spike, transform + " amplitude --at 50")[0];
              double sigmas = 2 * Math.PI * 50 * 0.010 / ratio;
              assertThat((double) envelope[155] / envelope[150])
                  .isCloseTo(Math.exp(-sigmas * sigmas / 2), withinPercentage(1));
            });
  }

  /**
   * In how many noisy lines the 50 Hz energy on the lower marker is two standard errors less on the
   * middle 30 traces than on the outer 30.
   */
  private static long detections(float[][] clean, String transform, double decibels) {
    double peak =
        Arrays.stream(clean)
            .mapToDouble(trace -> Floats.peak(trace, 0, trace.length))
            .max()
            .orElseThrow();
    double rms = peak * Math.pow(10, decibels / 20);
    float[][] noisy = new float[60 * TRIALS][];
    Arrays.setAll(
        noisy,
        i -> {
          int place = i % 60;
          float[] trace = clean[place < 30 ? 35 + place : place < 45 ? place - 30 : place + 41];
          return Signals.mix(1, trace, rms, Signals.noise(trace.length, i));
        });
    float[][] energy =
        Runs.plan(MemoryVolume.line(2, noisy), transform + " energy-density --at 50")
            .compute(
                Request.of(
                    IntStream.range(0, noisy.length).toArray(), new Span(MARKER, MARKER + 1)),
                Execution.allCores())[0];
    return IntStream.range(0, TRIALS)
        .mapToObj(trial -> List.of(Mean.of(energy, 60 * trial), Mean.of(energy, 60 * trial + 30)))
        .filter(pair -> pair.get(0).isClearlyBelow(pair.get(1)))
        .count();
  }

  private record Mean(double value, double squaredError) {
    /** Over 30 traces of one sample. */
    static Mean of(float[][] traces, int first) {
      double[] values = IntStream.range(first, first + 30).mapToDouble(i -> traces[i][0]).toArray();
      double mean = Arrays.stream(values).sum() / 30;
      return new Mean(
          mean, Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (29 * 30));
    }

    boolean isClearlyBelow(Mean other) {
      return other.value - value > 2 * Math.sqrt(squaredError + other.squaredError);
    }
  }
}
