package org.spectrace.formats.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spectrace.formats.horizons.Surveys.TURNED;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;

/** A plane on the map, written as each kind of grid. Bilinear interpolation keeps a plane. */
class GridFormsTest {
  /** The turn of the survey's crosslines from the east. */
  private static final double DEGREES = Math.toDegrees(Math.atan2(15, 20));

  private static final String IRAP =
      "-996 5 50 40\n599950.5 600100.5 5999990.5 6000150.5\n4 0 599950.5 5999990.5\n0 0 0 0 0 0 0\n";
  private static final String CPS3 =
      "FSASCI 0 1 \"Top sand\" 0 -77\nFSATTR 0 0\nFSLIMI 599950.5 600100.5 5999990.5 6000150.5 0 1\nFSNROW 5 4\nFSXINC 50 40\n->MSMODL: Surface of z1\n";
  private static final String ZMAP =
      "@Top, GRID, 4\n20, 1E+30, , 7, 1\n5, 4, %s\n0.0, 0.0, 0.0\n@\n";

  @TempDir Path folder;

  /** At so many metres east and north of the first trace. */
  private static double plane(double east, double north) {
    return Surveys.plane(
        100 + (20 * north - 15 * east) / 625, 200 + (20 * east + 15 * north) / 625);
  }

  private static String wrapped(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .mapToObj(i -> value.applyAsDouble(i) + (i % 6 == 5 ? "\n" : " "))
        .collect(Collectors.joining());
  }

  private static String fromSouthWest() {
    return wrapped(20, i -> plane(-50 + 50 * (i % 4), -10 + 40 * (i / 4)));
  }

  private static String fromNorthWest() {
    return wrapped(20, i -> plane(-50 + 50 * (i / 5), 150 - 40 * (i % 5)));
  }

  private HorizonImport read(String text, Map<String, String> options) throws IOException {
    return HorizonFiles.read(Files.writeString(folder.resolve("top.txt"), text), TURNED, options);
  }

  private static void assertIsThePlane(HorizonImport read) {
    assertThat(read.horizons().get(0).times())
        .containsExactly(Surveys.planeOn(TURNED).times(), within(1e-6));
    assertThat(read.picks()).isEqualTo(20);
  }

  static Stream<Arguments> grids() {
    double[] z = Surveys.planeOn(TURNED).times();
    return Stream.of(
        Arguments.of("IRAP", IRAP + fromSouthWest()),
        Arguments.of(
            "IRAP, rotated",
            "-996 4 25 25\n600000.5 600100.5 6000000.5 6000075.5\n5 "
                + DEGREES
                + " 600000.5 6000000.5\n0 0 0 0 0 0 0\n"
                + wrapped(20, i -> z[i])),
        Arguments.of(
            "IRAP, rotated and flipped",
            "-996 4 25 -25\n599955.5 0 6000060.5 0\n5 "
                + DEGREES
                + " 599955.5 6000060.5\n0 0 0 0 0 0 0\n"
                + wrapped(20, i -> z[5 * (3 - i / 5) + i % 5])),
        Arguments.of("CPS-3", "! exported\n" + CPS3 + fromNorthWest()),
        Arguments.of(
            "Surfer",
            "DSAA\r\n4 5\r\n599950.5 600100.5\r\n5999990.5 6000150.5\r\n0 1\r\n" + fromSouthWest()),
        Arguments.of(
            "ZMAP+", ZMAP.formatted("599950.5, 600100.5, 5999990.5, 6000150.5") + fromNorthWest()),
        Arguments.of(
            "ZMAP+ of GDAL",
            "! Created\u00A0by GDAL.\n"
                + ZMAP.formatted("599925.5000000, 600125.5000000, 5999970.5000000, 6000170.5000000")
                + fromNorthWest()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("grids")
  void aGridGivesThePlane(String form, String text) throws IOException {
    assertIsThePlane(read(text, Map.of()));
  }

  @Test
  void theUserMaySayThatGdalGaveNodes() throws IOException {
    assertIsThePlane(
        read(
            "! Created by GDAL.\n"
                + ZMAP.formatted("599950.5, 600100.5, 5999990.5, 6000150.5")
                + fromNorthWest(),
            Map.of("zmap-extent", "nodes")));
  }

  @Test
  void eachFormHasItsOwnNull() throws IOException {
    assertThat(read(IRAP + fromSouthWest().replaceFirst("\\S+", "9999900.0000"), Map.of()).picks())
        .isEqualTo(19);
    assertThat(read(CPS3 + fromNorthWest().replaceFirst("\\S+", "-77"), Map.of()).picks())
        .isEqualTo(19);
  }

  @Test
  void aRotatedBinaryGridGivesThePlaneUnlessItIsCutOff() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(100 + 4 * 28);
    bytes.putInt(32).putInt(-996).putInt(4).putFloat(600_000.5f).putFloat(600_100.5f);
    bytes.putFloat(6_000_000.5f).putFloat(6_000_075.5f).putFloat(25).putFloat(25).putInt(32);
    bytes
        .putInt(16)
        .putInt(5)
        .putFloat((float) DEGREES)
        .putFloat(600_000.5f)
        .putFloat(6_000_000.5f)
        .putInt(16);
    bytes.putInt(28).put(new byte[28]).putInt(28);
    for (int inline = 100; inline <= 103; inline++) {
      bytes.putInt(20);
      for (int crossline = 200; crossline <= 204; crossline++) {
        bytes.putFloat((float) Surveys.plane(inline, crossline));
      }
      bytes.putInt(20);
    }
    Path file = Files.write(folder.resolve("top.gri"), bytes.array());

    assertThat(HorizonFiles.isHorizonFile(file)).isTrue();
    assertIsThePlane(HorizonFiles.read(file, TURNED, Map.of()));
    assertThat(HorizonFiles.readerFor(file).preview(file, TURNED, Values.NONE).table()).isFalse();
    for (int length = 8; length < bytes.capacity(); length++) {
      Files.write(file, Arrays.copyOf(bytes.array(), length));
      assertThatThrownBy(() -> HorizonFiles.summarise(file, Map.of()))
          .hasMessageContaining("cut off");
    }
  }

  static Stream<Arguments> refusals() {
    Random random = new Random(1);
    return Stream.of(
        Arguments.of("promises 4 by 5 nodes", IRAP + "1 2 3"),
        Arguments.of("FSXINC", CPS3.replace("50 40", "30 40") + fromNorthWest()),
        Arguments.of("is in time", "! Z unit: ft\n" + CPS3 + fromNorthWest()),
        Arguments.of("binary Surfer", "DSRB\4\0\0\0\1\0\0\0GRID"),
        Arguments.of("GXF", "#TITLE\nTop\n#POINTS\n4\n#ROWS\n5\n#GRID\n" + fromSouthWest()),
        Arguments.of(
            "GOCAD",
            "GOCAD TSurf 1\nHEADER {\n}\nTFACE\n"
                + Surveys.rows("VRTX 1 {x} {y} {z}")
                + "TRGL 1 2 3\nEND\n"),
        Arguments.of(
            "Esri", "ncols 4\nnrows 5\nxllcorner 0\nyllcorner 0\ncellsize 25\n" + fromSouthWest()),
        Arguments.of("OBJ", Surveys.rows("v {x} {y} {z}") + "f 1 2 3\n"),
        Arguments.of("LAS", "~Version\n VERS. 2.0 :\n~A\n" + Surveys.rows("{il} {xl} {z}")),
        Arguments.of("form is not known", fromSouthWest()),
        Arguments.of(
            "form is not known", "MYGRID 6 4\n600000 6000000 25\n" + wrapped(24, i -> 200 + i)),
        Arguments.of("form is not known", wrapped(600, i -> random.nextGaussian())),
        Arguments.of(
            "form is not known",
            "4 5 25\n600000 6000000 0\n" + fromSouthWest().replace(' ', '\n')));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusals")
  void noOtherFormGivesPicks(String cause, String text) {
    assertThatThrownBy(() -> read(text, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void picksWhoseNumbersAreAllAlikeAreNoGrid() throws IOException {
    Volume cube = Surveys.cube(new Axis(200, 1, 4), new Axis(200, 1, 5), Surveys::x, Surveys::y);
    Path file =
        Files.writeString(
            folder.resolve("top.txt"), Surveys.rows("{il} {xl} 201").replaceAll("(?m)^1", "2"));

    assertThat(HorizonFiles.read(file, cube, Map.of()).landed()).isEqualTo(20);
  }
}
