package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** Spectral balancing, on an opposite-sign wedge under a 25 Hz Ricker wavelet. */
class BalancingTest {
  private static final int TRACES = 81;
  private static final double INTERVAL = 2;
  private static final int MID_BED = 150;

  /** Trace n holds a bed n ms thick. */
  private static Volume wedge(IntToDoubleFunction strength) {
    float[][] traces = new float[TRACES][];
    Arrays.setAll(
        traces,
        n ->
            Signals.of(
                2 * MID_BED + 1,
                INTERVAL,
                time -> {
                  double offset = time - MID_BED * INTERVAL;
                  return strength.applyAsDouble(n)
                      * (Signals.ricker(25, offset + n / 2.0)
                          - Signals.ricker(25, offset - n / 2.0));
                }));
    return MemoryVolume.line(INTERVAL, traces);
  }

  /**
   * The wavelet has a tenth of its peak amplitude at 5 and 55 Hz. From 10 to 27 ms, 1/(2T) lies
   * below 55 Hz and the next peak, 3/(2T), above. Wigner–Ville reads pairs of frequencies either
   * side of each one, so it falls short near the band's edge. So do atoms, which cannot take the
   * shape of a spectrum that is cut off there.
   */
  @ParameterizedTest
  @CsvSource({
    "stft,10",
    "stft --window 200,10",
    "cwt,10",
    "s-transform,10",
    "matching-pursuit,12",
    "matching-pursuit --atom ricker,13",
    "dstft --window 200,10",
    "wvd --lag-window 200,12"
  })
  void peakFrequencyFollowsTheTuningFrequency(String transform, int thinnest) {
    Volume wedge = wedge(n -> 1);
    Request beds =
        Request.of(IntStream.rangeClosed(10, 27).toArray(), new Span(MID_BED, MID_BED + 1));
    float[][] peaks =
        Runs.plan(wedge, transform + " --freqs 5:55:1 --balance peak-frequency")
            .compute(beds, Execution.allCores())[0];
    for (int thickness = thinnest; thickness <= 27; thickness++) {
      assertThat((double) peaks[thickness - 10][0])
          .as("%d ms", thickness)
          .isCloseTo(500.0 / thickness, withinPercentage(10));
    }
  }

  @Test
  void withoutItTheWaveletHoldsThePeakDown() {
    assertThat(Runs.all(wedge(n -> 1), "stft peak-frequency")[0][10][MID_BED]).isLessThan(35);
  }

  /** One operator serves the survey, so a bed still scales the spectrum by sin(πfT). */
  @Test
  void tracesKeepTheirDifferences() {
    float[][][] amplitudes =
        Runs.all(wedge(n -> n == 10 ? 3 : 1), "stft --window 400 --balance amplitude --at 15,40");
    for (int output = 0; output < 2; output++) {
      double radiansPerMs = Math.PI * (output == 0 ? 15 : 40) / 1000;
      assertThat((double) amplitudes[output][10][MID_BED] / amplitudes[output][16][MID_BED])
          .isCloseTo(
              3 * Math.sin(10 * radiansPerMs) / Math.sin(16 * radiansPerMs), withinPercentage(3));
    }
  }

  @Test
  void prewhiteningLimitsTheGain() {
    Volume wedge = wedge(n -> 1);
    float[][][] plain = Runs.all(wedge, "stft --window 400 amplitude --at 60");
    float[][][] balanced =
        Runs.all(wedge, "stft --window 400 --balance --prewhitening 4 amplitude --at 60");
    assertThat(balanced[0][8][MID_BED] / plain[0][8][MID_BED]).isCloseTo(5, withinPercentage(3));
  }

  /** The rules of every step hold for a balanced transform too. */
  @Test
  void aCropEqualsTheWholeAndAMuteStaysSilent() {
    float[] muted = Signals.of(1000, INTERVAL, time -> Signals.ricker(25, time - 1700));
    Volume line = MemoryVolume.line(INTERVAL, muted, new float[1000]);
    String chain = "stft --balance peak-amplitude envelope";
    float[][][] whole = Runs.all(line, chain);
    float[][][] crop =
        Runs.plan(line, chain)
            .compute(Request.of(new int[] {0}, new Span(840, 860)), Execution.allCores());
    assertThat(crop[0][0]).containsExactly(Arrays.copyOfRange(whole[0][0], 840, 860));
    assertThat(Arrays.copyOf(whole[0][0], 780)).containsOnly(0);
    assertThat(whole[0][1]).containsOnly(0);
    assertThat(whole[1][0])
        .as("an attribute that needs no transform")
        .containsExactly(Runs.all(line, "envelope")[0][0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 40})
  void anyLengthAndSilenceAreFinite(int samples) {
    for (float[] trace : List.of(Signals.noise(samples, 1), new float[samples])) {
      float[] peak = Runs.onTrace(4, trace, "cwt --balance peak-amplitude")[0];
      assertThat(peak[0]).isFinite();
      assertThat(peak[0] == 0).isEqualTo(trace[0] == 0);
    }
  }
}
