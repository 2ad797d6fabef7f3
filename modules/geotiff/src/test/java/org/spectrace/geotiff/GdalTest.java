package org.spectrace.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.GisFiles;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Positions;
import org.spectrace.core.step.Output;

/** GDAL reads the files, and is asked what lies at places that are worked out here. */
class GdalTest {
  private static final int ROWS = 13;
  private static final int COLUMNS = 21;
  private static final Optional<CoordinateSystem> UTM = Optional.of(new CoordinateSystem(23031));

  /** Places this near to the edges of a bin find a shift of a tenth of a bin in any direction. */
  private static final double NEAR_EDGE = 0.4;

  @TempDir Path folder;

  /**
   * Bins of two sizes. Columns run at an angle from east, and rows at a right angle to either side.
   */
  private record Survey(double degrees, double perColumn, double perRow) {
    double x(double row, double column) {
      double turn = Math.toRadians(degrees);
      return 605_835.5 + column * perColumn * Math.cos(turn) - row * perRow * Math.sin(turn);
    }

    double y(double row, double column) {
      double turn = Math.toRadians(degrees);
      return 6_073_556.4 + column * perColumn * Math.sin(turn) + row * perRow * Math.cos(turn);
    }

    /**
     * In falling crossline order, with steps of 2 and 4, holes, and coordinates rounded to 0.1 m.
     */
    CubeGeometry cube() {
      int[] cells =
          IntStream.range(0, ROWS * COLUMNS)
              .map(i -> ROWS * COLUMNS - 1 - i)
              .filter(cell -> !isHole(cell % ROWS, cell / ROWS))
              .toArray();
      return new CubeGeometry(
          Arrays.stream(cells).map(cell -> 100 + 2 * (cell % ROWS)).toArray(),
          Arrays.stream(cells).map(cell -> 300 + 4 * (cell / ROWS)).toArray(),
          Positions.of(
              trace ->
                  Math.rint(10 * x(cells[trace] % ROWS, Math.floorDiv(cells[trace], ROWS))) / 10,
              trace ->
                  Math.rint(10 * y(cells[trace] % ROWS, Math.floorDiv(cells[trace], ROWS))) / 10));
    }
  }

  private static boolean isHole(int row, int column) {
    return row + column < 4 || (row == 6 && column > 8 && column < 12);
  }

  private static float valueAt(int row, int column) {
    return isHole(row, column) || column == 15 ? Float.NaN : 100 * row + column - 500.25f;
  }

  @ParameterizedTest
  @CsvSource({
    "0,25,25",
    "1.6,25,25",
    "33,12.5,25",
    "-61,25,-12.5",
    "90,12.5,-37.5",
    "135,20,30",
    "200,6.25,-25"
  })
  void valuesLieWithinATenthOfABin(double degrees, double perColumn, double perRow)
      throws Exception {
    Survey survey = new Survey(degrees, perColumn, perRow);
    Path file = write(survey.cube(), UTM);
    StringBuilder places = new StringBuilder();
    List<Float> expected = new ArrayList<>();
    for (int cell = 0; cell < ROWS * COLUMNS; cell++) {
      int row = cell / COLUMNS;
      int column = cell % COLUMNS;
      for (double down : new double[] {-NEAR_EDGE, NEAR_EDGE}) {
        for (double across : new double[] {-NEAR_EDGE, NEAR_EDGE}) {
          places.append(
              survey.x(row + down, column + across)
                  + " "
                  + survey.y(row + down, column + across)
                  + "\n");
          expected.add(valueAt(row, column));
        }
      }
    }
    assertThat(
            gdal(places.toString(), "gdallocationinfo", "-valonly", "-geoloc", file.toString())
                .lines()
                .map(text -> text.equals("nan") ? Float.NaN : Float.parseFloat(text)))
        .isEqualTo(expected);
  }

  @Test
  void aMapIsFloatsInTheNamedSystemOrInNone() throws Exception {
    CubeGeometry cube = new Survey(90, 12.5, -25).cube();
    assertThat(gdal("", "gdalinfo", write(cube, UTM).toString()))
        .contains(
            "ED50 / UTM zone 31N", "Type=Float32", "NoData Value=nan", "Description = amplitude")
        .containsPattern("Pixel Size = \\((25\\.0|24\\.99)\\d*,-12\\.(5|49)")
        .doesNotContain("Warning");
    assertThat(gdal("", "gdalinfo", write(cube, Optional.empty()).toString()))
        .contains("Origin")
        .doesNotContain("Coordinate System is");
    assertThat(new GeoTiffWriter().checkPlacing(cube, UTM)).isEmpty();
    assertThat(new GeoTiffWriter().checkPlacing(cube, Optional.empty()))
        .singleElement()
        .asString()
        .contains("no coordinate system");
  }

  @Test
  void degreesAreGeographic() throws Exception {
    CubeGeometry cube =
        CubeGeometry.regular(
            new Axis(1, 1, ROWS),
            new Axis(1, 1, COLUMNS),
            Positions.of(
                trace -> 4.6 + 4e-4 * (trace % COLUMNS),
                trace -> 54.8 + 2e-4 * Math.floorDiv(trace, COLUMNS),
                Positions.Measure.DEGREES));
    Path file = write(cube, Optional.of(new CoordinateSystem(4326)));
    assertThat(
            gdal("4.6028 54.801\n", "gdallocationinfo", "-valonly", "-wgs84", file.toString())
                .strip())
        .isEqualTo(Float.toString(valueAt(5, 7)));
  }

  @Test
  void aPictureIsTransparentInHoles() throws Exception {
    Survey survey = new Survey(-61, 25, -12.5);
    CubeGeometry cube = survey.cube();
    Path file = folder.resolve("blend.TIFF");
    GisFiles.writeColours(
        cube,
        trace -> 0xFF0000C8 | cube.row(trace) << 16 | cube.column(trace) << 8,
        UTM,
        Destination.of(List.of(file), List.of(), false));
    assertThat(gdal("", "gdalinfo", file.toString()))
        .containsSubsequence(
            "ColorInterp=Red", "ColorInterp=Green", "ColorInterp=Blue", "ColorInterp=Alpha")
        .doesNotContain("Warning");
    String places =
        survey.x(5, 17)
            + " "
            + survey.y(5, 17)
            + "\n"
            + survey.x(6, 10)
            + " "
            + survey.y(6, 10)
            + "\n";
    assertThat(gdal(places, "gdallocationinfo", "-valonly", "-geoloc", file.toString()).lines())
        .containsExactly("5", "17", "200", "255", "0", "0", "0", "0");
  }

  @Test
  void aSurveyWithoutCoordinatesIsRefused() {
    CubeGeometry cube =
        CubeGeometry.regular(new Axis(1, 1, 5), new Axis(1, 1, 5), Positions.UNKNOWN);
    assertThatThrownBy(() -> HorizonFiles.filesFor(folder.resolve("map.tif"), cube, List.of()))
        .hasMessageStartingWith("A GeoTIFF needs coordinates");
  }

  private Path write(CubeGeometry cube, Optional<CoordinateSystem> system) throws IOException {
    float[] values = new float[cube.traceCount()];
    for (int trace = 0; trace < values.length; trace++) {
      values[trace] = valueAt(cube.row(trace), cube.column(trace));
    }
    Path file = folder.resolve(system.isPresent() ? "placed.tif" : "map.tif");
    Output amplitude = Output.SEISMIC.renamed("amplitude", "Amplitude");
    new GeoTiffWriter()
        .writeValues(
            new HorizonMap(
                Horizon.of("Top", cube, trace -> 100),
                List.of(amplitude),
                new float[][] {values},
                List.of()),
            system,
            file);
    return file;
  }

  private String gdal(String input, String... command) throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin", command[0])), "GDAL is not installed");
    Process process =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(folder.resolve("places.txt"), input).toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }
}
