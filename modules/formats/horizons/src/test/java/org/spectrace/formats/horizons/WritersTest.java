package org.spectrace.formats.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spectrace.formats.horizons.Surveys.TURNED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;

/** CSV and ZMAP+ as written, and as read back. */
class WritersTest {
  private static final Volume SQUARE =
      Surveys.cube(
          new Axis(100, 1, 2),
          new Axis(200, 1, 3),
          (inline, crossline) -> 500_000 + 12.5 * (crossline - 200),
          (inline, crossline) -> 7_000_000 + 25 * (inline - 100));

  @TempDir Path folder;

  private Path write(HorizonMap map, String name) {
    List<Path> files =
        HorizonFiles.filesFor(folder.resolve(name), map.horizon().geometry(), map.outputs());
    HorizonFiles.write(map, Destination.of(files, List.of(), true));
    return files.get(0);
  }

  private static Horizon read(Path file, Volume volume) {
    return HorizonFiles.read(file, volume, Map.of()).horizons().get(0);
  }

  private static HorizonMap mapOf(String... names) {
    float[][] values = new float[names.length][];
    Arrays.fill(values, new float[] {0.5f, Float.NaN, -2, 3, 4, 5});
    return new HorizonMap(
        Surveys.planeOn(SQUARE),
        Stream.of(names).map(name -> Output.SEISMIC.renamed(name, name)).toList(),
        values,
        List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "fa-IR"})
  void theTextIsTheSameInEveryLocale(String tag) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Path csv = write(mapOf("amplitude-30hz"), "MAP.CSV");
      Path zmap = write(HorizonMap.of(Surveys.planeOn(SQUARE)), "TIME.ZMAP");
      Path capitals =
          Files.writeString(folder.resolve("IL.TXT"), "TIME,CROSSLINE,INLINE\n1200.25,200,100\n");

      assertThat(Files.readAllLines(csv))
          .hasSize(7)
          .startsWith(
              "inline,crossline,x,y,z,amplitude-30hz",
              "100,200,500000,7000000,1200.25,0.5",
              "100,201,500012.5,7000000,1201.75,");
      assertThat(Files.readString(zmap).replaceAll("(?m)^ +", "").replaceAll(" +", " "))
          .isEqualTo(
              """
              ! Made by Spectrace
              @Top HEADER, GRID, 4
              20, 1.0E+30, , 7, 1
              2, 3, 500000.00000000, 500025.00000000, 7000000.00000000, 7000025.00000000
              0.0, 0.0, 0.0
              @
              1210.25 1200.25
              1211.75 1201.75
              1213.25 1203.25
              """);
      assertThat(read(csv, SQUARE).times()).isEqualTo(Surveys.planeOn(SQUARE).times());
      assertThat(read(zmap, SQUARE).times())
          .containsExactly(Surveys.planeOn(SQUARE).times(), within(1e-6));
      assertThat(read(capitals, SQUARE).time(0)).isEqualTo(1200.25);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aNameIsNeverAFormulaOrASecondCell() throws IOException {
    Path file = write(mapOf("=1+1", "+a", "-a", "@a", "\t=a", "a,\"b\"\nc"), "map.csv");

    assertThat(Files.readAllLines(file).get(0))
        .isEqualTo(
            "inline,crossline,x,y,z,\"'=1+1\",\"'+a\",\"'-a\",\"'@a\",\"' =a\",\"a,\"\"b\"\" c\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"top.csv", "top.zmap"})
  void aHoleSurvivesWithOrWithoutCoordinates(String name) {
    Volume unmapped =
        Surveys.cube(new Axis(100, 2, 4), new Axis(200, 1, 5), (a, b) -> 0, (a, b) -> 0);
    for (Volume volume : List.of(SQUARE, unmapped)) {
      double[] times = Surveys.planeOn(volume).times();
      times[1] = Double.NaN;

      Horizon back =
          read(write(HorizonMap.of(new Horizon("Top", volume.geometry(), times)), name), volume);

      assertThat(back.has(1)).isFalse();
      assertThat(back.picked())
          .hasSize(times.length - 1)
          .allSatisfy(trace -> assertThat(back.time(trace)).isCloseTo(times[trace], within(1e-6)));
    }
  }

  @Test
  void aTurnedSurveyIsResampledAndKeepsEveryPick() {
    Horizon plane = Surveys.planeOn(TURNED);

    Horizon back = read(write(HorizonMap.of(plane), "top.zmap"), TURNED);

    // Bilinear interpolation is exact on a plane; at the edge it errs by under half a bin's dip.
    assertThat(back.times()).containsExactly(plane.times(), within(5.0));
    assertThat(back.time(7)).isCloseTo(plane.time(7), within(1e-3));
    assertThat(back.time(12)).isCloseTo(plane.time(12), within(1e-3));
  }

  @Test
  void aLineComesBackFromCsvAndIsNoGrid() {
    Volume line = Surveys.line(LineGeometry.Numbering.CDP, 1, 501, 502, 502, 503);
    HorizonMap map =
        HorizonMap.of(new Horizon("Top", line.geometry(), new double[] {100, 110, 115, 120}));

    assertThat(read(write(map, "top.csv"), line).times()).containsExactly(100, 110, 115, 120);
    assertThatThrownBy(() -> write(map, "top.zmap"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("this is a line");
  }

  @Test
  void eachOutputGetsItsOwnGrid() {
    write(mapOf("low", "high"), "map.zmap");

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("map-low.zmap", "map-high.zmap");
  }

  @Test
  void aCutOffGridIsRefused() throws IOException {
    Path file = write(HorizonMap.of(Surveys.planeOn(SQUARE)), "top.zmap");
    Files.write(file, Files.readAllLines(file).subList(0, 8));

    assertThatThrownBy(() -> read(file, SQUARE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2 by 3 nodes, but it has 4 values");
  }
}
