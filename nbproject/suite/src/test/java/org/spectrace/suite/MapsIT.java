package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maps that are handed on: GeoTIFF files and north-up sheets, from the command and the desktop. */
class MapsIT {
  @TempDir private static Path folder;
  private static CommandRunner spectrace;

  @BeforeAll
  static void mapAChannel() throws Exception {
    spectrace = new InProcess(folder);
    spectrace.succeed("synth channel -o cube.sgy --inlines 21 --crosslines 31");
    spectrace.succeed("track cube.sgy -o top.csv --seed 3,3,100");
    spectrace.succeed("run cube.sgy -o map.csv --horizon top.csv stft amplitude --at 20,30,40");
  }

  @Test
  void aGeoTiffHasTheTablesValuesAtTheTablesPlaces() throws Exception {
    assertThat(
            spectrace.run("run cube.sgy -o map.tif --horizon top.csv stft amplitude --at 30").err())
        .contains("no coordinate system; name one with --crs");
    String[] row = Files.readAllLines(folder.resolve("map.csv")).get(200).split(",", -1);
    assertThat(
            Float.parseFloat(
                gdal("gdallocationinfo", "-valonly", "-geoloc", "map.tif", row[2], row[3])))
        .isCloseTo(Float.parseFloat(row[6]), withinPercentage(0.01));

    assertThat(spectrace.run("render map.csv -o blend.tif --range 0:1 --crs EPSG:32631").err())
        .isEmpty();
    assertThat(gdal("gdalinfo", "blend.tif"))
        .contains("WGS 84 / UTM zone 31N", "ColorInterp=Alpha");
    assertThat(
            gdal("gdallocationinfo", "-valonly", "-geoloc", "blend.tif", row[2], row[3])
                .lines()
                .map(Long::valueOf))
        .containsExactly(level(row[5]), level(row[6]), level(row[7]), 255L);
  }

  @Test
  void aSheetDrawsTheMarksOfTablesAndGeoJson() throws Exception {
    String[] row = Files.readAllLines(folder.resolve("map.csv")).get(200).split(",", -1);
    Files.writeString(
        folder.resolve("wells.csv"), "Well;Inline;Crossline\nA 1;" + row[0] + ";" + row[1] + "\n");
    Files.writeString(
        folder.resolve("wells.geojson"),
        "{'type':'Feature','properties':{'name':'A 1'},'geometry':{'type':'Point','coordinates':[%s,%s]}}"
            .replace('\'', '"')
            .formatted(row[2], row[3]));
    spectrace.succeed("render map.csv --coordinate-unit m -o bare.png --contours time");
    spectrace.succeed(
        "render map.csv --coordinate-unit m -o table.png --contours time --overlay wells.csv");
    spectrace.succeed(
        "render map.csv --coordinate-unit m -o json.png --contours time --overlay wells.geojson");
    assertThat(Files.mismatch(folder.resolve("table.png"), folder.resolve("json.png")))
        .isNegative();
    assertThat(Files.mismatch(folder.resolve("table.png"), folder.resolve("bare.png")))
        .isPositive();
  }

  @Test
  void refusesInOneSentenceAndWritesNothing() throws Exception {
    Files.writeString(
        folder.resolve("lost.csv"),
        "inline,crossline,x,y,z\n1,1,0,0,9\n1,2,0,0,9\n2,1,0,0,9\n2,2,0,0,9\n");
    Files.writeString(folder.resolve("far.csv"), "name,x,y\nA,-7e7,5\n");
    refused("render lost.csv", "no.tif", "A GeoTIFF needs coordinates");
    refused("render cube.sgy", "no.tif", "A GeoTIFF needs a map");
    refused("render map.csv --north-up", "no.tif", "leave out --north-up");
    refused("render map.csv --contours map", "no.png", "no contours of their own");
    refused("render map.csv --overlay far.csv", "no.png", "Nothing in it lies on the survey");
    refused("run cube.sgy --horizon top.csv --crs UTM31", "no.tif", "such as EPSG:23031");
    refused(
        "run cube.sgy --horizon top.csv --crs EPSG:23031",
        "no.csv",
        "cannot hold a coordinate system");
  }

  @Test
  void theDesktopExportsABlendAndKeepsItsSheet() throws Exception {
    Path user = folder.resolve("user");
    Path blend = folder.resolve("shown.tif");
    Path sheet = folder.resolve("sheet.png");
    Path workspace = folder.resolve("kept.spectrace");
    try (RunningDesktop desktop =
        new RunningDesktop(
            user, folder.resolve("cube.sgy").toString(), folder.resolve("top.csv").toString())) {
      desktop.send("status", "Imported");
      desktop.menu("View", "RGB Blend");
      desktop.send("frequency", "shown", "RGB Blend.*");
      desktop.menu("File", "Export Map…");
      desktop.choose(blend);
      desktop.enter("coordinate system", "epsg:32631");
      desktop.send("answer", "OK");
      desktop.send("status", "Exported " + blend);

      desktop.menu("View", "Map Sheet…");
      desktop.note("sheet note", "follows the tab");
      desktop.select("sheet contours", "This map");
      desktop.note("sheet note", "no contours of their own");
      desktop.select("sheet contours", "Time of top");
      desktop.select("sheet size", "Slide, 1920 × 1080");
      desktop.note("sheet note", "follows the tab");
      desktop.press("Export…");
      desktop.choose(sheet);
      desktop.send("status", "Exported " + sheet);
      desktop.menu("File", "Save Workspace…");
      desktop.choose(workspace);
      RunningDesktop.await(() -> Files.exists(workspace));
    }
    assertThat(ImageIO.read(sheet.toFile()).getWidth()).isEqualTo(1920);
    assertThat(Files.readString(workspace)).contains("EPSG:32631", "horizon top");
    assertThat(gdal("gdalinfo", "shown.tif"))
        .contains("WGS 84 / UTM zone 31N", "ColorInterp=Alpha");
  }

  private static long level(String strength) {
    return Math.round(255 * Math.min(1, Double.parseDouble(strength)));
  }

  private static void refused(String command, String output, String cause) throws Exception {
    Launcher.Result result = spectrace.run(command + " -o " + output);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(cause).hasLineCount(1);
    assertThat(folder.resolve(output)).doesNotExist();
  }

  private static String gdal(String... command) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin", command[0])), "GDAL is not installed");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said.strip();
  }
}
