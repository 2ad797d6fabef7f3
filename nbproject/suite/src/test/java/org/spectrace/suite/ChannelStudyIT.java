package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A whole study of the F3 channel on the desktop, from the seed to the exported outline. It leaves
 * a picture of each stage in target/study.
 */
class ChannelStudyIT {
  private static final Path CUBE =
      Path.of(System.getProperty("spectrace.data"), "real", "f3_channel_cube.sgy");
  private static final String TIME = "Time of Horizon";
  private static final String BLEND = "RGB Blend";
  private static final String THICKNESS = "Channel Thickness, Estimated Wavelet";

  @TempDir Path folder;

  @Test
  void walksFromTheSeedToTheOutline() throws Exception {
    assumeTrue(Files.exists(CUBE), "The F3 cube is absent");
    String ogrinfo = Programs.installed("ogrinfo");
    Path user = folder.resolve("user");
    Path outline = folder.resolve("channel.geojson");
    Path map = folder.resolve("map.csv");
    try (RunningDesktop desktop = new RunningDesktop(user, CUBE.toString())) {
      desktop.send("body", "size", "1366", "768");
      assertThat(desktop.seed(640, 555, 121)).contains("of 14641");
      desktop.select("view", "Map on Horizon");
      followTheChannel(desktop);
      growInTheBlend(desktop);
      measure(desktop);
      crossPlot(desktop);
      desktop.menu("File", "Export Map…");
      desktop.choose(map);
      RunningDesktop.await(() -> Files.exists(map));
      desktop.menu("File", "Export Outlines…");
      desktop.choose(outline);
      assertThat(desktop.send("status", "channel.geojson")).contains("no coordinates");
      RunningDesktop.await(
          () -> Files.readString(user.resolve("last.spectrace")).contains("1750:2100"));
    }
    JsonObject shown =
        JsonParser.parseString(Files.readString(outline))
            .getAsJsonObject()
            .getAsJsonArray("features")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("properties");
    String byGdal =
        new Programs(folder)
            .succeed(ogrinfo, "-q", "-sql", "select OGR_GEOM_AREA from channel", outline);
    assertThat(625 * Double.parseDouble(byGdal.replaceFirst("(?s).*Real\\) = (\\S+).*", "$1")))
        .isCloseTo(shown.get("areaM2").getAsDouble(), withinPercentage(1e-6));

    String again =
        new InProcess(folder)
            .succeed(
                "body map.csv --outline channel.geojson --bin 25 --thickness channel-thickness --velocity 1900 --velocity-range 1750:2100 --json");
    JsonObject batch =
        JsonParser.parseString(again)
            .getAsJsonObject()
            .getAsJsonArray("bodies")
            .get(0)
            .getAsJsonObject();
    for (String figure : List.of("volumeM3", "volumeLowM3", "volumeHighM3")) {
      assertThat(batch.get(figure).getAsDouble())
          .as(figure)
          .isCloseTo(shown.get(figure).getAsDouble(), withinPercentage(0.1));
    }
    // The channel is a sag in the horizon, and the body must lie in it.
    assertThat(
            batch
                .getAsJsonObject("maps")
                .getAsJsonObject("channel-thickness")
                .get("count")
                .getAsDouble())
        .isGreaterThan(0.9 * batch.get("traces").getAsInt());
  }

  private static void followTheChannel(RunningDesktop desktop) throws Exception {
    desktop.readout(TIME, "");
    desktop.menu("View", "Arbitrary Line", "Draw on a Map");
    desktop.note("tool hint", "corners of the line");
    desktop.send("corners", TIME, "36", "2", "43", "40", "51", "72", "58", "108");
    assertThat(desktop.trace("Input", 100)).hasSize(128);
    picture(desktop, "line");
    desktop.select("view", "Map on Horizon");
  }

  private static void growInTheBlend(RunningDesktop desktop) throws Exception {
    desktop.menu("View", BLEND);
    desktop.send("frequency", "press", "blend darken");
    desktop.readout(BLEND, "");
    desktop.menu("Analysis", "Grow Body");
    desktop.note("tool hint", "grow a body");
    desktop.send("body", "click", BLEND, "53", "78");
    String usual = desktop.note("body area", "Enter its bin size");
    desktop.send("frequency", "slide", "body tolerance", "100");
    RunningDesktop.await(() -> traces(desktop.note("body area", "")) > 14_000);
    desktop.menu("Horizon", "Undo");
    RunningDesktop.await(() -> desktop.note("body area", "").equals(usual));
    assertThat(traces(usual)).isBetween(100, 1500);
    picture(desktop, "blend");
    desktop.send("frequency", "press", "tool done");
    desktop.menu("Horizon", "Undo");
  }

  private static void measure(RunningDesktop desktop) throws Exception {
    desktop.menu("View", "Side by Side");
    desktop.menu("Window", "Parameters");
    desktop.menu("Analysis", "Channel Thickness");
    desktop.enter("channel-thickness --bridge", "25");
    RunningDesktop.await(() -> desktop.trace(THICKNESS, 49)[64] > 8);
    desktop.menu("Analysis", "Grow Body");
    desktop.note("tool hint", "grow a body");
    desktop.send("frequency", "slide", "body tolerance", "100");
    desktop.send("body", "click", THICKNESS, "50", "70");
    RunningDesktop.await(() -> traces(desktop.note("body area", "traces")) > 1500);
    desktop.send("frequency", "press", "tool done");
    desktop.enter("body bin", "25");
    desktop.enter("body velocity", "1900");
    desktop.enter("body velocity-range", "1750:2100");
    RunningDesktop.await(
        () -> !desktop.note("body volume", "Gross rock volume").contains("no range"));
    picture(desktop, "volume");
  }

  private static void crossPlot(RunningDesktop desktop) throws Exception {
    desktop.menu("Analysis", "Cross-plot Maps");
    desktop.note("cross-plot report", "Drag a loop");
    desktop.select("cross-plot up", TIME);
    RunningDesktop.await(
        () -> desktop.curve("cross-plot", 1)[0] > 100 && desktop.curve("cross-plot", 1)[0] < 200);
    desktop.send("body", "loop", "8.5", "123", "15", "128", "15", "137", "8.5", "134");
    int selected =
        Integer.parseInt(desktop.note("cross-plot report", "selected").split(" ", -1)[0]);
    assertThat(Arrays.stream(desktop.curve("cross-plot", 2)).boxed())
        .hasSize(selected)
        .allMatch(time -> time > 122 && time < 138);
    picture(desktop, "cross-plot");
    desktop.send("frequency", "press", "cross-plot body");
    desktop.note("body area", "on " + selected + " traces");
    desktop.menu("Horizon", "Undo");
  }

  private static int traces(String report) {
    return Integer.parseInt(report.replaceFirst(".*?(\\d+) trace.*", "$1"));
  }

  private static void picture(RunningDesktop desktop, String stage) throws IOException {
    desktop.send(
        "body",
        "picture",
        Files.createDirectories(Programs.TARGET.resolve("study"))
            .resolve(stage + ".png")
            .toString());
  }
}
