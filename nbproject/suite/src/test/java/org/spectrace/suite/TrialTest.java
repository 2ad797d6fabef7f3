package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.plant.Body;
import org.spectrace.core.plant.PlantedVolume;
import org.spectrace.desktop.planting.Trial;
import org.spectrace.desktop.planting.Verdict;

/** The limits that Test on This Data states, against a formula and against further plantings. */
class TrialTest {
  private static final int TRACES = 1500;

  private static Body body(String id) {
    return Body.installed().stream()
        .filter(body -> body.declaration().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Gaussian noise of RMS 1, and a level that is added on some traces of the horizon. */
  private static Volume noise(IntToDoubleFunction anomaly) {
    Random random = new Random(11);
    float[][] traces = new float[TRACES][101];
    for (int trace = 0; trace < TRACES; trace++) {
      for (int i = 0; i < 101; i++) {
        traces[trace][i] =
            (float) (random.nextGaussian() + (i == 50 ? anomaly.applyAsDouble(trace) : 0));
      }
    }
    return MemoryVolume.line(4, traces);
  }

  private static Trial onNoise(Volume line, String chain, Map<String, String> options) {
    return new Trial(
        line,
        Chain.parse(chain),
        Steps.installed(),
        Extraction.on(Horizon.flat(line, 200)),
        body("channel"),
        options);
  }

  private static Verdict verdictOf(Trial trial) {
    Trial.Run first = trial.first(Progress.NONE);
    return trial.verdict(first, first.usualOutput(), Progress.NONE);
  }

  /**
   * The amplitude on the horizon changes by d = c·[1 − w(T)], and exceeds the noise's 95th
   * percentile with the probability Φ(d − 1.645). That is 80% at d = 2.49. With c = 4 and a 30 Hz
   * Ricker, the core of a 7 ms channel gives d = 3.3 and that of a 5 ms channel 2.0, or 63%.
   */
  @ParameterizedTest
  @ValueSource(strings = {"4", "-4"})
  void theLimitInWhiteNoiseIsThatOfTheNormalDistribution(String strength) {
    Verdict verdict =
        verdictOf(onNoise(noise(trace -> 0), "", Map.of("ricker", "30", "strength", strength)));
    assertThat(verdict.headline())
        .isEqualTo("Amplitude shows a planted thickness down to 7 ms, but not reliably at 5 ms.");
    assertThat(verdict.scores().get(4).found()).isCloseTo(0.63, within(0.06));
    assertThat(verdict.measuredLimit()).isEmpty();
  }

  /** With c = 0.8, d is never above 1.16, which gives 31%. */
  @Test
  void aChannelUnderTheNoiseShowsNothing() {
    Verdict verdict =
        verdictOf(onNoise(noise(trace -> 0), "", Map.of("ricker", "30", "strength", "0.8")));
    assertThat(verdict.limit()).isEmpty();
    assertThat(verdict.headline()).contains("shows nothing here", "from 2 ms to 20 ms");
  }

  @Test
  void anAnomalyThatWasAlreadyThereIsNoCredit() {
    Volume line = noise(trace -> Math.abs(trace % 300 - 150) < 12 ? 8 : 0);
    Map<String, String> options = Map.of("ricker", "30", "strength", "0.5", "count", "1");
    assertThat(verdictOf(onNoise(line, "", options)).limit()).isEmpty();
  }

  @Test
  void theWaveletIsTheOneThatTheStepWasTold() {
    Volume line = noise(trace -> 0);
    assertThat(onNoise(line, "thickness --ricker 33", Map.of()).options())
        .containsEntry("ricker", "33");
    assertThat(onNoise(line, "thickness --wavelet w.txt", Map.of("ricker", "20")).options())
        .isEqualTo(Map.of("ricker", "20"));
  }

  @Test
  void aCancelEndsTheSearch() {
    Trial trial = onNoise(noise(trace -> 0), "envelope", Map.of());
    Trial.Run first = trial.first(Progress.NONE);
    Progress cancelled =
        new Progress() {
          @Override
          public void report(long done, long total) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> trial.verdict(first, 0, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  /** Bodies of the stated sizes are planted in six places that the test did not use. */
  @ParameterizedTest
  @CsvSource({
    "penobscot_xl1155.sgy, 900, absorber, absorption",
    "f3_il362.sgy, 400, channel, channel-thickness --ricker 45"
  })
  void theStatedLimitsHoldElsewhereOnAFieldLine(
      String file, double time, String body, String chain) {
    Path path = Path.of(System.getProperty("spectrace.data"), "real", file);
    assumeTrue(Files.exists(path), "The public data is absent");
    try (Volume line = Volumes.open(path)) {
      Extraction along = Extraction.on(Horizon.flat(line, time));
      Trial trial =
          new Trial(line, Chain.parse(chain), Steps.installed(), along, body(body), Map.of());
      Verdict verdict = verdictOf(trial);
      Check atLimit = elsewhere(trial, verdict.limit().orElseThrow());
      Check atMeasured = elsewhere(trial, verdict.measuredLimit().orElseThrow());
      assertThat(atLimit.beyond()).isGreaterThanOrEqualTo(0.75);
      assertThat(atMeasured.error()).isLessThanOrEqualTo(0.3);
    }
  }

  /**
   * @param beyond the share of core traces above 95% of those outside
   * @param error their median error, as a share of the size
   */
  private record Check(double beyond, double error) {}

  private static Check elsewhere(Trial trial, double size) {
    List<Double> errors = new ArrayList<>();
    int beyond = 0;
    for (double position : new double[] {0.15, 0.23, 0.4, 0.6, 0.77, 0.85}) {
      Map<String, String> options = new HashMap<>(trial.options());
      options.put(trial.body().size().name(), Double.toString(size));
      options.put("position", Double.toString(position));
      PlantedVolume planted =
          PlantedVolume.of(trial.volume(), trial.along(), trial.body(), options, Progress.NONE);
      HorizonMap truth = planted.truth();
      HorizonMap found =
          HorizonAnalysis.plan(planted, trial.chain(), trial.steps(), trial.along())
              .compute(Execution.allCores());
      double[] outside =
          truth
              .horizon()
              .picked()
              .filter(trace -> truth.value(0, trace) == 0)
              .mapToDouble(trace -> found.value(0, trace))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      for (int trace :
          truth.horizon().picked().filter(one -> truth.value(0, one) >= 0.8 * size).toArray()) {
        beyond += found.value(0, trace) > outside[outside.length * 95 / 100] ? 1 : 0;
        errors.add(Math.abs(found.value(0, trace) - truth.value(0, trace)) / size);
      }
    }
    errors.sort(null);
    return new Check((double) beyond / errors.size(), errors.get(errors.size() / 2));
  }
}
