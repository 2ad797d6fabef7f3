package org.spectrace.attributes.absorption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Horizon;
import org.spectrace.testkit.PublicData;

/** Absorbers of known size, planted in field data. Each test prints its figures. */
class FieldDataTest {
  /** What befalls a line after the absorber has been planted. */
  private interface Recording {
    Survey of(Survey planted, double time);
  }

  @Test
  void recoversAbsorbersPlantedByAnotherProgram() throws IOException {
    List<Score> scores = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      String name = "planted/absorber-" + i;
      Survey survey = Survey.read(name + ".sgy");
      List<String[]> rows =
          Files.readAllLines(PublicData.file(name + "-truth.csv")).stream()
              .skip(1)
              .map(row -> row.split(","))
              .toList();
      Horizon horizon = survey.horizon(trace -> Double.parseDouble(rows.get(trace)[1]));
      double[] truth = rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray();
      Score score = Score.over(name, List.of(Score.of(survey.map(horizon), truth)));
      assertRecovered(score, 0.86, 0.21, 0.99, 0.005, 4.4);
      scores.add(score);
    }
    assertRecovered(Score.over("given", scores), 0.92, 0.11, 0.99, 0.005, 4.2);
  }

  @Test
  void recoversTenMillisecondsAtEveryLevel() {
    Score score = Score.over("10 ms", onLines(10, (planted, time) -> planted));
    assertRecovered(score, 0.91, 0.12, 0.98, 0.02, 3.8);
    assertThat(score.found()).isGreaterThan(0.97);
  }

  @Test
  void recoversHalfAndTwiceThat() {
    assertRecovered(
        Score.over("5 ms", onLines(5, (planted, time) -> planted)), 0.76, 0.22, 0.97, 0.023, 3.6);
    assertRecovered(
        Score.over("20 ms", onLines(20, (planted, time) -> planted)), 0.97, 0.08, 0.97, 0.024, 3.9);
  }

  /** Such noise fills in the high frequencies, so the size reads low: a limit of the method. */
  @Test
  void findsTheLossUnderNoiseThatWasNotAbsorbed() {
    Recording noisy = (planted, time) -> planted.noisy(0.25, time);
    assertRecovered(Score.over("noisy", onLines(10, noisy)), 0.8, 0.34, 0.81, 0.027, 4.7);
  }

  @Test
  void copesWithANarrowBand() {
    Recording narrow =
        (planted, time) -> planted.filtered(f -> Math.exp(-Math.pow(f / 40, 4))).noisy(0.01, time);
    assertRecovered(Score.over("narrow", onLines(10, narrow)), 0.78, 0.28, 0.92, 0.026, 6);
  }

  @Test
  void seldomFindsALossWhereNoneWasPlanted() {
    Score score = Score.over("unplanted", onLines(0, (planted, time) -> planted));
    assertThat(score.falseAlarms()).isLessThan(0.026);
    assertThat(score.covered()).isGreaterThan(0.95);
  }

  /** Its traces are 345 ms long, which leaves one or two short windows on each side. */
  @Test
  void saysHowLittleAShortCubeCanShow() {
    Survey cube = Survey.read("real/f3_channel_cube.sgy");
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double time = cube.sampling.timeAt(44 + 20 * i);
      Horizon horizon = cube.horizon(trace -> time);
      double[] truth = cube.patch(10, 35 + 25 * i, 80 - 20 * i, 35);
      scores.add(Score.of(cube.absorbed(horizon, truth).map(horizon), truth));
    }
    assertRecovered(Score.over("cube", scores), 0.64, 0.07, 0.99, 0.005, 9.5);
  }

  private static void assertRecovered(
      Score score,
      double correlation,
      double sizeError,
      double covered,
      double falseAlarms,
      double uncertainty) {
    assertThat(score.correlation()).isGreaterThanOrEqualTo(correlation);
    assertThat(score.size()).isCloseTo(1, within(sizeError));
    assertThat(score.covered()).isGreaterThan(0.9);
    assertThat(score.coveredInside()).isGreaterThan(covered);
    assertThat(score.falseAlarms()).isLessThan(falseAlarms);
    assertThat(score.uncertainty()).isLessThan(uncertainty);
  }

  /** Ten levels of each line, on random stretches with random dips and absorbers. */
  private static List<Score> onLines(double loss, Recording recording) {
    Random random = new Random(11);
    List<Score> scores = new ArrayList<>();
    for (boolean deep : new boolean[] {true, false}) {
      Survey whole = Survey.read(deep ? "real/penobscot_xl1155.sgy" : "real/f3_il362.sgy");
      for (int level = 0; level < 10; level++) {
        double time = deep ? 750 + 250 * level : 450 + 100 * level;
        int count = 350 + random.nextInt(200);
        Survey line = whole.part(random.nextInt(whole.traces.length - count), count);
        double relief = random.nextDouble(-100, 100);
        Horizon horizon = line.horizon(trace -> time + relief * (trace / (double) count - 0.5));
        double halfWidth = random.nextDouble(35, 75);
        double[] truth =
            line.patch(loss, 0, random.nextDouble(halfWidth, count - halfWidth), halfWidth);
        scores.add(Score.of(recording.of(line.absorbed(horizon, truth), time).map(horizon), truth));
      }
    }
    return scores;
  }
}
