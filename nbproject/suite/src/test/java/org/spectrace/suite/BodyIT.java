package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The body command, against the models' own formulas and against GDAL. */
class BodyIT {
  @TempDir Path folder;

  private JsonObject body(String arguments) throws Exception {
    Launcher.Result result = new InProcess(folder).run("body " + arguments + " --json");
    assertThat(result.exit()).as(result.err()).isZero();
    return JsonParser.parseString(result.out())
        .getAsJsonObject()
        .getAsJsonArray("bodies")
        .get(0)
        .getAsJsonObject();
  }

  private static void assertVolume(JsonObject body, double truth, double percent) {
    double best = body.get("volumeM3").getAsDouble();
    double low = body.get("volumeLowM3").getAsDouble();
    double high = body.get("volumeHighM3").getAsDouble();
    System.out.printf(
        Locale.ROOT,
        "Volume over truth: %.3f, from %.3f to %.3f%n",
        best / truth,
        low / truth,
        high / truth);
    assertThat(best).isCloseTo(truth, withinPercentage(percent));
    assertThat(truth).isBetween(low, high);
    assertThat(high - low).isLessThan(truth);
  }

  private void writeFlatTop() throws IOException {
    Files.write(
        folder.resolve("top.csv"),
        Stream.concat(
                Stream.of("inline,crossline,z"),
                IntStream.range(0, 61 * 91)
                    .mapToObj(i -> (1 + i / 91) + "," + (1 + i % 91) + ",100"))
            .toList());
  }

  /** The channel is 450 m wide and 2275 m long, and a parabola has two thirds of its height. */
  private static double modelVolume(double edge) {
    return 450 * 2275 * (edge + (10 - edge) * 2 / 3) / 1000 * 2400 / 2;
  }

  @Test
  void measuresTheModelsChannel() throws Exception {
    InProcess command = new InProcess(folder);
    writeFlatTop();
    command.succeed("synth channel -o cube.sgy");
    command.succeed("run cube.sgy -o map.csv --horizon top.csv thickness --ricker 40");
    JsonObject body =
        body(
            "map.csv --seed 31,1 --on thickness --tolerance 95 --thickness thickness --velocity 2400");
    assertVolume(body, modelVolume(2), 2);
    assertThat(body.get("areaM2").getAsDouble()).isCloseTo(450 * 2275, withinPercentage(4));

    // This step leaves out the bed beyond the banks, and so falls short of the model.
    command.succeed("run cube.sgy -o cut.csv --horizon top.csv channel-thickness --ricker 40");
    JsonObject cut =
        body("cut.csv --where channel-thickness=0: --thickness channel-thickness --velocity 2400");
    assertThat(cut.get("volumeM3").getAsDouble()).isCloseTo(modelVolume(2), withinPercentage(25));
  }

  @Test
  void measuresAChannelInFieldData() throws Exception {
    Path planted = Path.of(System.getProperty("spectrace.data"), "planted");
    assumeTrue(Files.exists(planted.resolve("meander.sgy")), "The planted cube is absent");
    new InProcess(folder)
        .run(
            "run "
                + planted.resolve("meander.sgy")
                + " -o map.csv --horizon "
                + planted.resolve("meander-horizon.csv")
                + " channel-thickness --ricker 32");
    double milliseconds =
        Files.readAllLines(planted.resolve("meander-truth.csv")).stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[3]))
            .sum();
    String options =
        "map.csv --where channel-thickness=0: --thickness channel-thickness --velocity 2000";
    assertThat(new InProcess(folder).run("body " + options).err())
        .contains("has no coordinates", "--bin");
    assertVolume(body(options + " --bin 25"), milliseconds * 625, 2);
  }

  @Test
  void gdalPlacesTheOutlineOfARotatedSurvey() throws Exception {
    String ogrinfo = Programs.installed("ogrinfo");
    List<String> rows = new ArrayList<>(List.of("inline,crossline,x,y,z,value"));
    for (int inline = 100; inline <= 140; inline += 2) {
      for (int crossline = 1; crossline <= 30; crossline++) {
        boolean hole = inline == 114 && crossline == 8;
        boolean inside = inline >= 110 && inline <= 118 && crossline >= 5 && crossline <= 11;
        rows.add(
            inline
                + ","
                + crossline
                + ","
                + x(inline, crossline)
                + ","
                + y(inline, crossline)
                + ",900,"
                + (inside && !hole ? 1 : 0));
      }
    }
    Files.write(folder.resolve("map.csv"), rows);
    body("map.csv --seed 110,5 --crs EPSG:23031 -o body.geojson");
    Programs gdal = new Programs(folder);
    assertThat(gdal.succeed(ogrinfo, "-so", "-al", "body.geojson")).contains("ED50 / UTM zone 31N");
    String measured =
        gdal.succeed(
            ogrinfo,
            "-q",
            "-dialect",
            "sqlite",
            "-sql",
            "select ST_Area(geometry) a, ST_X(ST_Centroid(geometry)) x, ST_Y(ST_Centroid(geometry)) y, ST_MinX(geometry) west, ST_IsValid(geometry) ok from body",
            "body.geojson");
    assertThat(
            measured
                .lines()
                .filter(line -> line.contains(" = "))
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* = ", "")))
                .toArray())
        .containsExactly(
            new double[] {34 * 25 * 12.5, x(114, 8), y(114, 8), x(119, 4.5), 1}, within(0.01));

    gdal.succeed("ogr2ogr", "copy.geojson", "body.geojson");
    JsonObject again = body("map.csv --outline copy.geojson -o unnamed.geojson");
    assertThat(again.get("traces").getAsInt()).isEqualTo(34);
    assertThat(again.getAsJsonObject("maps").getAsJsonObject("value").get("min").getAsDouble())
        .isEqualTo(1);
    assertThat(gdal.succeed(ogrinfo, "-so", "-al", "unnamed.geojson"))
        .contains("Survey coordinates")
        .doesNotContain("WGS");

    gdal.succeed("ogr2ogr", "-t_srs", "EPSG:4326", "degrees.geojson", "body.geojson");
    Launcher.Result refused = new InProcess(folder).run("body map.csv --outline degrees.geojson");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("lie off the survey");
  }

  /** Bins of 25 by 12.5 m, turned by the angle of a 3-4-5 triangle. */
  private static double x(double inline, double crossline) {
    return 605_000 + 12.5 * (0.8 * crossline - 0.6 * inline);
  }

  private static double y(double inline, double crossline) {
    return 6_073_000 + 12.5 * (0.6 * crossline + 0.8 * inline);
  }
}
