package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;

/** Whether {@code thickness} is right where it is sure, on channels planted in field data. */
class ThicknessVerdictsTest {
  private static final int LEVELS = 60;
  private static final double[] BASES = {-1, -1, -1, -0.6, 0.7};

  private static void count(HorizonMap map, double[] truth, Claims claims) {
    for (int trace = 0; trace < truth.length; trace++) {
      if (truth[trace] > 0) {
        double found = map.value(0, trace);
        claims.add(map.value(1, trace) == 1, Math.abs(found - truth[trace]) <= 0.25 * found);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "channels-1, 29",
    "channels-2, 30",
    "channels-3, 21",
    "channels-4, 48",
    "channels-5, 43",
    "meander, 32"
  })
  void onEachPublicCaseNineInTenSureTracesAreRight(String name, int ricker) throws IOException {
    List<String[]> rows =
        Files.readAllLines(PublicData.file("planted/" + name + "-truth.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    try (Volume volume = Volumes.open(PublicData.file("planted/" + name + ".sgy"))) {
      for (String chain : List.of("thickness --ricker " + ricker, "thickness")) {
        Claims claims = new Claims();
        count(FieldLevel.map(volume, chain, fromEnd(rows, 2)), fromEnd(rows, 1), claims);
        assertThat(claims.reported(name + ", " + chain).rightShare()).isGreaterThanOrEqualTo(0.9);
      }
    }
  }

  private static double[] fromEnd(List<String[]> rows, int column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[row.length - column])).toArray();
  }

  /** Under a weak channel the few sure beds are the survey's own, and count as wrong. */
  @ParameterizedTest
  @CsvSource({"2, 0, 0", "4, 0.02, 0.93", "6, 0.09, 0.97", "8, 0.25, 0.99", "12, 0.5, 0.99"})
  void theStrongerTheChannelTheMoreOfItIsSure(double contrast, double sure, double right) {
    Claims claims = planted(contrast, 0).reported("Contrast " + contrast);
    assertThat(claims.wrongShare()).isLessThan(0.005);
    assertThat(claims.madeShare()).isGreaterThanOrEqualTo(sure);
    assertThat(claims.rightShare()).isGreaterThanOrEqualTo(right);
  }

  @Test
  void aWaveletThatIsATenthOffCostsSureTracesButNotTheirTruth() {
    Claims claims = planted(8, 0.1).reported("Contrast 8, wavelet 10% off");
    assertThat(claims.madeShare()).isGreaterThan(0.05);
    assertThat(claims.rightShare()).isGreaterThanOrEqualTo(0.9);
  }

  private static Claims planted(double contrast, double waveletError) {
    List<FieldLevel.Survey> surveys = FieldLevel.Survey.all();
    Random random = new Random(Double.hashCode(contrast));
    Claims claims = new Claims();
    for (int i = 0; i < LEVELS; i++) {
      FieldLevel level = surveys.get(i % surveys.size()).anywhere(random);
      double ricker = Math.min(55, level.frequency() * random.nextDouble(0.8, 1.25));
      double[] truth = FieldLevel.channel(random.nextDouble(12, 36));
      double top = random.nextBoolean() ? contrast : -contrast;
      double given = ricker * (1 + (i % 2 == 0 ? waveletError : -waveletError));
      FieldLevel planted = level.withBed(ricker, top, BASES[i % BASES.length], truth);
      count(planted.map("thickness --ricker " + given), truth, claims);
    }
    return claims;
  }
}
