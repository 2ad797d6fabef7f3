package org.spectrace.wells.tie.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.InputException;

/** On a map of 5 by 5 traces, where a is the crossline and b the inline's square. */
class CalibrationTest {
  @TempDir Path folder;
  private HorizonMap map;

  @BeforeEach
  void readMap() throws IOException {
    StringBuilder text = new StringBuilder("inline,crossline,x,y,z,a,b\n");
    for (int inline = 1; inline <= 5; inline++) {
      for (int crossline = 1; crossline <= 5; crossline++) {
        String a = inline == 5 && crossline == 5 ? "" : crossline + ".0";
        text.append(inline + "," + crossline + "," + (1000 + 25 * crossline) + ",");
        text.append((5000 + 25 * inline) + ",100," + a + "," + inline * inline + "\n");
      }
    }
    map = MapFile.read(Files.writeString(folder.resolve("map.csv"), text), List.of("a", "b"));
  }

  private PointsFile points(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("wells.csv"), text, StandardCharsets.UTF_8);
    return new PointsFile(file, Optional.empty(), map.horizon().geometry());
  }

  private Calibration onA(WellValues values) {
    return new Calibration(map, List.of(0), values);
  }

  /** By hand: y = 0.5 + 0.8 x leaves -0.3, 0.9, -0.9, 0.3 at leverages 0.7, 0.3, 0.3, 0.7. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "well,inline,crossline,sand\nA,1,1,1\nB,2,2,3\nC,3,3,2\nD,4,4,4\n",
        "\uFEFFName;X (m);Y (m);Sand\r\nA 1;1026,5;5024;1,0\r\nB;1050;5050;3,0\r\nC;1075;5075;2,0\r\nD;1100;5100;4,0\r\n",
        "# wells\nil\txl\tz\tsand\n1\t1\t90\t1\n2\t2\t91\t3\n3\t3\t95\t2\n4\t4\t99\t4\n",
        "x,y,value\n1025,5025,1\n1050,5050,3\n1075,5075,2\n1100,5100,4\n"
      })
  void leaveOneOutErrorsAreThoseOfTheFormula(String table) throws IOException {
    Calibration fit = onA(points(table).values(Optional.empty()));
    assertThat(fit.intercept()).isCloseTo(0.5, within(1e-9));
    assertThat(fit.slope(0)).isCloseTo(0.8, within(1e-9));
    assertThat(fit.error()).isCloseTo(Math.sqrt((1 + 81 / 49.0) / 2), within(1e-9));
    assertThat(fit.errorOfMean()).isCloseTo(4 / 3.0 * Math.sqrt(1.25), within(1e-9));
    assertThat(fit.warnings())
        .containsExactly(
            "4 wells are too few to trust this fit; it needs at least 5.",
            "17% of the map lies well beyond the values at the wells, where the fit is untested.");
    assertThat(fit.map().value(0, 4)).isCloseTo(4.5f, within(1e-6f));
    assertThat(fit.map().value(0, 24)).isNaN();
  }

  @Test
  void twoColumnsGiveTheirPlaneAndUnusableWellsAreNamed() throws IOException {
    StringBuilder table = new StringBuilder("well,inline,crossline,pay\n");
    for (int well = 0; well < 12; well++) {
      int inline = 1 + well % 4;
      int crossline = 1 + well % 5;
      table.append(
          "W"
              + well
              + ","
              + inline
              + ","
              + crossline
              + ","
              + (7 + 2 * crossline - inline * inline)
              + "\n");
    }
    table.append("Far,40,1,3\nBlank,5,5,3\nDry,1,2,-999.25\n");
    Calibration fit =
        new Calibration(map, List.of(0, 1), points(table.toString()).values(Optional.empty()));
    assertThat(fit.formula()).isEqualTo("pay = 7 + 2 * a - 1 * b");
    assertThat(fit.error()).isLessThan(1e-9);
    assertThat(fit.warnings())
        .contains(
            "Left out for having no value: Dry.",
            "Left out for being off the map or on a blank: Far, Blank.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "well,inline,crossline,Top (ft),Base (ft)\nA,1,1,100,110\nB,1,2,90,110\nC,1,3,100,130\n",
        "Well,Surface,X,Y,Z (ft)\nA,Top,1025,5025,-100\nA,Base,1025,5025,-110\nB,Top,1040,5025,-90\nB,Base,1060,5025,-110\nC,Base,1075,5025,-130\nC,Top,1075,5025,-100\nD,Top,1100,5025,-5\n"
      })
  void thicknessComesFromTwoTops(String table) throws IOException {
    Calibration fit = onA(points(table).between("top", "base"));
    assertThat(fit.title()).isEqualTo("Thickness (m)");
    assertThat(fit.slope(0)).isCloseTo(3.048, within(1e-9));
    assertThat(fit.intercept()).isCloseTo(0, within(1e-9));
  }

  @Test
  void unrelatedValuesSeldomPassWithoutAWarning() {
    Random random = new Random(3);
    int trusted = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<WellValue> wells =
          IntStream.range(0, 7)
              .mapToObj(i -> new WellValue("W", 3 * i, random.nextGaussian()))
              .toList();
      Calibration fit = onA(new WellValues("Noise", Double.NEGATIVE_INFINITY, wells, List.of()));
      trusted += fit.warnings().isEmpty() ? 1 : 0;
      assertThat(fit.warnings().toString().contains("no better"))
          .isEqualTo(fit.error() >= fit.errorOfMean());
    }
    assertThat(trusted).isLessThanOrEqualTo(17);
  }

  @Test
  void aMapThatIsTheSameAtEveryWellDoesNoBetter() throws IOException {
    Calibration fit =
        onA(points("inline,crossline,v\n1,2,5\n2,2,6\n3,2,9\n").values(Optional.empty()));
    assertThat(fit.better()).isFalse();
    assertThat(fit.slope(0)).isZero();
  }

  @Test
  void whatIsMissingOrUnclearGetsASentence() {
    assertThatThrownBy(() -> points("well,a,b\nA,1,2\nB,2,3\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("inline and crossline, or x and y");
    assertThatThrownBy(() -> points("inline,crossline,net,phi\n1,1,2,3\n").values(Optional.empty()))
        .hasMessageContaining("net, phi; choose one with --value");
    assertThatThrownBy(
            () -> onA(points("inline,crossline,v\n1,1,2\n9,9,3\n").values(Optional.empty())))
        .hasMessageContaining("at least 2 wells with a value on the map, but has 1 of 2");
    assertThatThrownBy(() -> MapFile.read(folder.resolve("map.csv"), List.of("c")))
        .hasMessageContaining("choose from a, b");
  }
}
