package org.spectrace.transforms.reassigned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.spectrace.core.signal.Floats;
import org.spectrace.testkit.PlaneProbe;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class ReassignedTest {
  private static final double INTERVAL = 2;

  private static Analysis plan(double interval, float[] trace, String transform) {
    return Analysis.plan(
        MemoryVolume.line(interval, trace),
        Chain.parse(transform + " probe"),
        Runs.steps().and(new PlaneProbe(PlaneProbe.Part.ENERGY)));
  }

  /** As {@code [frequency][sample]}. */
  private static float[][] energy(double interval, float[] trace, String transform) {
    Analysis analysis = plan(interval, trace, transform);
    return Arrays.stream(analysis.compute(Request.all(analysis.volume()), Execution.allCores()))
        .map(row -> row[0])
        .toArray(float[][]::new);
  }

  private static double sum(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum();
  }

  private static double total(float[][] plane) {
    return Arrays.stream(plane).mapToDouble(ReassignedTest::sum).sum();
  }

  private static float[] ricker(double interval) {
    return Signals.of((int) (1000 / interval), interval, time -> Signals.ricker(30, time - 500));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 4})
  void aRickerIsAtMostTwentyMillisecondsWideAtHalfAmplitude(double interval) {
    for (float[] row : energy(interval, ricker(interval), "reassigned --freqs 20,30,50")) {
      double quarter = Floats.peak(row, 0, row.length) / 4;
      assertThat(interval * IntStream.range(0, row.length).filter(i -> row[i] >= quarter).count())
          .isBetween(interval, 20.0);
      assertThat(interval * Signals.indexOfMax(row)).isEqualTo(500);
    }
  }

  @ParameterizedTest
  @CsvSource({"10,320", "20,160", "30,160", "71,160"})
  void aToneOfThreePeriodsInTheWindowFallsInOneBin(int frequency, int window) {
    float[][] plane =
        energy(
            INTERVAL,
            Signals.cosine(600, INTERVAL, frequency),
            "reassigned --freqs 0:120:1 --window " + window);
    for (int sample = 290; sample < 310; sample++) {
      int at = sample;
      double all = Arrays.stream(plane).mapToDouble(row -> row[at]).sum();
      assertThat(plane[frequency][at] / all).isGreaterThan(0.99);
    }
  }

  @Test
  void aSpikeFallsInOneSample() {
    float[] spike = new float[300];
    spike[140] = 1;
    for (float[] row : energy(INTERVAL, spike, "reassigned --freqs 10,40,90")) {
      assertThat(row[140] / sum(row)).isGreaterThan(0.999);
    }
  }

  /** Reassignment puts a linear chirp exactly on its instantaneous frequency. */
  @Test
  void aChirpFallsOnItsFrequency() {
    float[] chirp =
        Signals.of(500, INTERVAL, ms -> Math.cos(2 * Math.PI * (20 + 0.05 * ms) * ms / 1000));
    float[][] plane = energy(INTERVAL, chirp, "reassigned --freqs 0:150:1");
    for (int sample = 100; sample <= 400; sample += 50) {
      int at = sample;
      double all = Arrays.stream(plane).mapToDouble(row -> row[at]).sum();
      assertThat(plane[20 + sample / 5][at] / all).isGreaterThan(0.9);
    }
  }

  /** By Parseval's theorem, ΣΣ|W|²Δf up to Nyquist is Σd² · 2Σm² / (Δt (Σm)²) for a window m. */
  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void keepsTheTotalEnergyUpToTheEndsOfTheTrace(int bin) {
    double sigmaSeconds = 0.160 / 6;
    for (float[] trace : new float[][] {ricker(INTERVAL), Signals.noise(2500, 1)}) {
      double squares = IntStream.range(0, trace.length).mapToDouble(i -> trace[i] * trace[i]).sum();
      float[][] plane =
          energy(INTERVAL, trace, "reassigned --freqs 0:250:" + bin + " --bin " + bin);
      assertThat(bin * total(plane))
          .isCloseTo(squares / (Math.sqrt(Math.PI) * sigmaSeconds), withinPercentage(0.01));
    }
  }

  @Test
  void hasTheEnergyOfTheGaussianSpectrogram() {
    float[] trace = ricker(INTERVAL);
    assertThat(total(energy(INTERVAL, trace, "reassigned --window 128")))
        .isCloseTo(total(energy(INTERVAL, trace, "stft --taper gaussian")), withinPercentage(1));
  }

  @Test
  void aFrequencyDoesNotDependOnTheOthers() {
    float[] noise = Signals.noise(400, 2);
    assertThat(energy(INTERVAL, noise, "reassigned --freqs 30")[0])
        .containsExactly(energy(INTERVAL, noise, "reassigned --freqs 0:250:1")[30]);
  }

  @Test
  void warnsOfEnergyBetweenTheBins() {
    assertThat(plan(2, ricker(2), "reassigned --freqs 10:70:4").warnings())
        .singleElement()
        .asString()
        .contains("--bin 4");
    assertThat(plan(2, ricker(2), "reassigned --freqs 10:70:4 --bin 4").warnings()).isEmpty();
  }

  @Test
  void refusesWorkWithoutBounds() {
    assertThatThrownBy(() -> plan(2, ricker(2), "reassigned --bin 0.001"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("wider --bin");
  }
}
