package org.spectrace.attributes.channelthickness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.testkit.PublicData;

/** Channels of known thickness, planted in field data. Each test prints its figures. */
class FieldDataTest {
  private record Case(String name, double frequency, int sign, Survey survey) {}

  private static List<Case> plantedByAnotherProgram() throws IOException {
    List<Case> cases = new ArrayList<>();
    String[] names = {
      "channels-1", "channels-2", "channels-3", "channels-4", "channels-5", "meander"
    };
    int[] signedFrequencies = {29, -30, -21, 48, 43, -32};
    for (int i = 0; i < names.length; i++) {
      Survey read = Survey.read("planted/" + names[i] + ".sgy");
      List<String> rows = Files.readAllLines(PublicData.file("planted/" + names[i] + "-truth.csv"));
      for (int trace = 0; trace < read.top().length; trace++) {
        String[] cells = rows.get(trace + 1).split(",");
        read.top()[trace] = Double.parseDouble(cells[cells.length - 2]);
        read.truth()[trace] = Double.parseDouble(cells[cells.length - 1]);
      }
      cases.add(
          new Case(
              names[i],
              Math.abs(signedFrequencies[i]),
              Integer.signum(signedFrequencies[i]),
              read));
    }
    return cases;
  }

  @Test
  void recoversEveryGivenChannel() throws IOException {
    for (Case each : plantedByAnotherProgram()) {
      Score score =
          Score.over(
              each.name, List.of(Score.of(each.survey.map(each.frequency), each.survey.truth())));
      assertRecovered(score, 1.3, 0.005, 0.9, 3.5);
      assertThat(score.contrast() * each.sign).as(each.name).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1.1", "2, 0.9", "-2, 1.1", "-2, 0.9"})
  void copesWithAWrongHorizonAndWavelet(double late, double ratio) throws IOException {
    List<Score> scores = new ArrayList<>();
    for (Case each : plantedByAnotherProgram()) {
      Survey off = each.survey.along(trace -> each.survey.top()[trace] + late);
      scores.add(Score.of(off.map(ratio * each.frequency), off.truth()));
    }
    assertRecovered(Score.over(late + " ms, wavelet × " + ratio, scores), 1.15, 0.005, 0.91, 3);
  }

  @Test
  void copesWithAnEstimatedWavelet() throws IOException {
    List<Score> scores = new ArrayList<>();
    for (Case each : plantedByAnotherProgram()) {
      scores.add(Score.of(each.survey.run(2), each.survey.truth()));
    }
    assertRecovered(Score.over("estimated wavelet", scores), 0.95, 0.003, 0.97, 2.75);
  }

  @Test
  void recoversChannelsAtOtherLevels() {
    assertRecovered(Score.over("other levels", onLines(2, 0)), 0.95, 0.05, 0.85, 3.1);
  }

  @Test
  void recoversMeandersAtOtherLevelsOfACube() {
    Survey cube = Survey.read("real/f3_channel_cube.sgy");
    List<Score> scores = new ArrayList<>();
    for (int level = 0; level < 3; level++) {
      double time = 70 + 90 * level;
      double halfWidth = 8 + 3 * level;
      Survey flat = cube.along(trace -> time + 0.08 * (trace % 121));
      double contrast = (level == 1 ? -2 : 2) * flat.rms();
      IntToDoubleFunction across = trace -> trace % 121 - 60 - 25 * Math.sin(trace / 2400.0 + time);
      Survey planted =
          flat.planted(
              trace -> 22 * (1 - Math.pow(across.applyAsDouble(trace) / halfWidth, 2)),
              trace -> contrast,
              34);
      scores.add(Score.of(planted.map(34), planted.truth()));
    }
    assertRecovered(Score.over("other levels of a cube", scores), 0.7, 0.003, 0.99, 3.05);
  }

  @Test
  void copesWithAContrastThatVariesByTwoFifths() {
    assertRecovered(Score.over("varying contrast", onLines(2, 0.4)), 1.1, 0.057, 0.8, 3);
  }

  @Test
  void findsSomeChannelsOfHalfTheContrast() {
    assertRecovered(Score.over("half the contrast", onLines(1, 0)), 6, 0.185, 0.51, 4.05);
  }

  @Test
  void isSeldomSureOfAChannelWhereNoneWasPlanted() {
    Score score = Score.over("nothing planted", onLines(0, 0));
    assertThat(score.falseShare()).isLessThan(0.25);
    assertThat(score.sureFalseShare()).isLessThan(0.048);
  }

  private static void assertRecovered(
      Score score, double error, double falseShare, double covered, double uncertainty) {
    assertThat(score.uncertainty()).isLessThanOrEqualTo(uncertainty);
    assertThat(score.error()).isLessThanOrEqualTo(error);
    assertThat(score.falseShare()).isLessThanOrEqualTo(falseShare);
    assertThat(score.covered()).isGreaterThanOrEqualTo(covered);
  }

  /**
   * Twelve levels of each line, with three random channels on a straight horizon of random dip.
   *
   * @param strength the contrast over the rms about the horizon
   */
  private static List<Score> onLines(double strength, double variation) {
    Random random = new Random(5);
    List<Score> scores = new ArrayList<>();
    for (boolean deep : new boolean[] {true, false}) {
      Survey whole = Survey.read(deep ? "real/penobscot_xl1155.sgy" : "real/f3_il362.sgy");
      for (int level = 0; level < 12; level++) {
        double time = deep ? 600 + 170 * level : 400 + 90 * level;
        double dip = random.nextDouble(-0.05, 0.05);
        Survey line =
            whole
                .part(random.nextInt(whole.top().length - 390), 390)
                .along(trace -> time + dip * trace);
        double[] depths =
            random.doubles(3, 12, 28).map(depth -> depth * Math.signum(strength)).toArray();
        double[] halfWidths = random.doubles(3, 14, 32).toArray();
        double contrast = strength * line.rms() * (random.nextBoolean() ? 1 : -1);
        double frequency = deep ? 33 - level : 50 - 2 * level;
        Survey planted =
            line.planted(
                trace ->
                    depths[trace / 130]
                        * (1 - Math.pow((trace % 130 - 65) / halfWidths[trace / 130], 2)),
                trace -> contrast * (1 + variation * Math.sin(trace / 50.0 + time)),
                frequency);
        scores.add(Score.of(planted.map(frequency), planted.truth()));
      }
    }
    return scores;
  }
}
