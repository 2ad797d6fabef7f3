package org.spectrace.attributes.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spectrace.attributes.coherence.Beds.COLUMNS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class CoherenceTest {
  private static final double NOISE = 0.2;

  @ParameterizedTest
  @CsvSource({
    "coherence,1,4,0",
    "coherence,1,4,3",
    "coherence,1,2,-7",
    "coherence,1,4,11",
    "coherence,7,4,3",
    "coherence,7,2,-7",
    "coherence,7,4,11",
    "stft coherence,1,4,11",
    "stft coherence,7,2,-7",
    "cwt coherence,7,4,3"
  })
  void staysHighOnDippingBedsInNoise(String chain, int rows, double interval, double dip) {
    Volume beds = Beds.of(rows, interval, (row, column) -> dip * (column - 0.7 * row), NOISE);
    float[][] coherence = Runs.all(beds, chain)[0];
    double[] all = Beds.sorted(coherence);
    double above = Arrays.stream(all).filter(value -> value > 0.9).count() / (double) all.length;
    System.out.printf(
        "%s, %d rows, dip %s: mean %.3f, least %.3f, above 0.9 %.3f%n",
        chain, rows, dip, Beds.mean(coherence), all[0], above);
    for (float[] trace : coherence) {
      assertThat(Beds.mean(trace)).isGreaterThan(0.9);
    }
    // Between random reflectors there are quiet windows, in which the noise is far above a fifth.
    assertThat(above).isGreaterThan(chain.equals("coherence") ? 0.89 : 0.99);
  }

  @ParameterizedTest
  @CsvSource({"1,4,3", "1,2,-7", "5,4,-7", "5,2,3"})
  void staysHighAtEverySampleOfBedsOfEvenStrength(int rows, double interval, double dip) {
    float[][] traces = new float[rows * COLUMNS][];
    for (int trace = 0; trace < traces.length; trace++) {
      int row = trace / COLUMNS;
      double late = dip * (trace % COLUMNS - 0.7 * row);
      // A reflector every 40 ms.
      traces[trace] =
          Beds.noisy(
              Signals.of(
                  250, interval, ms -> Signals.ricker(30, Math.IEEEremainder(ms - late, 40))),
              NOISE,
              trace);
    }
    assertThat(Beds.sorted(Runs.all(Beds.volumeOf(rows, interval, traces), "coherence")[0])[0])
        .isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coherence", "coherence --traces 5", "stft coherence"})
  void isOneOnCleanDippingBedsOnlyIfSteered(String chain) {
    Volume beds = Beds.of(5, 4, (row, column) -> 5.3 * column - 2.6 * row, 0);
    assertThat(Beds.sorted(Runs.all(beds, chain)[0])[0]).isGreaterThan(0.99);
    assertThat(Beds.mean(Runs.all(beds, chain + " --max-dip 0")[0])).isLessThan(0.75);
  }

  @ParameterizedTest
  @CsvSource({
    "coherence,1,6",
    "coherence,1,10",
    "coherence,1,16",
    "coherence,1,40",
    "coherence,5,-8",
    "coherence,5,24",
    "stft coherence,1,10",
    "cwt coherence,5,24"
  })
  void marksAFaultWithinATrace(String chain, int rows, double drop) {
    Volume beds = Beds.of(rows, 4, (row, x) -> 3 * x + 2 * row + (x > 11 ? drop : 0), NOISE);
    float[][] all = Runs.all(beds, chain)[0];
    double[] means = new double[COLUMNS];
    Arrays.setAll(means, column -> Beds.mean(all[rows / 2 * COLUMNS + column]));
    for (int column = 0; column < COLUMNS; column++) {
      assertThat(means[column] < 0.9)
          .as("column %d", column)
          .isEqualTo(column == 11 || column == 12);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "penobscot_xl1155,coherence", "penobscot_xl1155,stft coherence",
    "f3_il362,coherence", "f3_il362,stft coherence"
  })
  void findsFaultsPlantedInFieldData(String name, String chain) {
    try (Volume line = Volumes.open(PublicData.file("real/" + name + ".sgy"))) {
      float[][] field = Beds.tracesOf(line);
      int planted = 0;
      int standingOut = 0;
      for (int fault = 40; fault + 20 < field.length; fault += 70) {
        double[] before = meansAbout(field, fault, 0, chain);
        double[] after = meansAbout(field, fault, 3, chain);
        assertThat(twoLeast(x -> after[x] - before[x])).as("at %d", fault).containsOnly(19, 20);
        planted++;
        standingOut += twoLeast(x -> after[x]).equals(Set.of(19, 20)) ? 1 : 0;
      }
      System.out.printf("%s, %s: %d of %d stand out%n", name, chain, standingOut, planted);
      // A line has breaks of its own, which may be stronger.
      assertThat(standingOut).isGreaterThanOrEqualTo(planted - 1);
    }
  }

  /** The mean coherence of 40 traces, of which the last 20 are moved down by some samples. */
  private static double[] meansAbout(float[][] field, int fault, int drop, String chain) {
    float[][] part = new float[40][];
    for (int x = 0; x < part.length; x++) {
      int top = x < 20 ? 150 : 150 - drop;
      part[x] = Arrays.copyOfRange(field[fault - 20 + x], top, top + 200);
    }
    return Arrays.stream(Runs.all(Beds.volumeOf(1, 4, part), chain)[0])
        .mapToDouble(trace -> Beds.mean(trace))
        .toArray();
  }

  private static Set<Integer> twoLeast(ToDoubleFunction<Integer> value) {
    return IntStream.range(0, 40)
        .boxed()
        .sorted(Comparator.comparingDouble(value))
        .limit(2)
        .collect(Collectors.toSet());
  }

  @Test
  void aDeadTraceIsZeroAndMarksNoEdge() {
    float[][] traces = Beds.tracesOf(Beds.of(1, 4, (row, column) -> 4 * column, 0));
    Arrays.fill(traces[9], 0);
    float[][] coherence = Runs.all(Beds.volumeOf(1, 4, traces), "coherence")[0];
    assertThat(coherence[9]).containsOnly(0f);
    assertThat(Beds.sorted(coherence[8], coherence[10])[0]).isGreaterThan(0.99);
  }

  /** Two traces share a strong tone, and their weak tones have opposite signs. */
  @Test
  void balancingGivesAWeakBandItsSay() {
    float[] strong = Signals.cosine(250, 4, 20);
    float[] weak = Signals.cosine(250, 4, 60);
    Volume pair =
        Beds.volumeOf(
            1,
            4,
            new float[][] {Signals.mix(1, strong, 0.3, weak), Signals.mix(1, strong, -0.3, weak)});
    // Each band gives one eigenvalue: its energy, times its gain squared.
    assertThat(Beds.mean(Runs.all(pair, "coherence --max-dip 0 --window 200")[0]))
        .isBetween(1 / 1.09 - 0.005, 1 / 1.09 + 0.005);
    assertThat(Beds.mean(Runs.all(pair, "stft --freqs 20,60 coherence --max-dip 0")[0]))
        .isBetween(0.5, 0.6);
  }

  @Test
  void isBroadbandAfterATransformWithoutPhaseAndSaysSo() {
    Volume beds = Beds.of(1, 4, (row, column) -> column, NOISE);
    assertThat(Runs.all(beds, "wvd coherence")).isDeepEqualTo(Runs.all(beds, "coherence"));
    assertThat(Runs.plan(beds, "wvd coherence").warnings())
        .contains("coherence is broadband here, because wvd does not have phase.");
  }

  @ParameterizedTest
  @CsvSource({
    "--traces 4,no centre trace",
    "--window 9000,at most 4000 ms",
    "--max-dip 500,400 ms"
  })
  void refusesAWindowThatCannotWork(String option, String reason) {
    assertThatThrownBy(() -> Runs.onTrace(4, new float[50], "coherence " + option))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
