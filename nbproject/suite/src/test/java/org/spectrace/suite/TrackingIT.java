package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tracking from a seed, with the command and on the desktop. */
class TrackingIT {
  @TempDir Path folder;

  /** Times by "inline,crossline", from a table whose last column is the time. */
  private static Map<String, Double> picks(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("[, ]"))
        .collect(
            Collectors.toMap(
                row -> row[0] + "," + row[1], row -> Double.parseDouble(row[row.length - 1])));
  }

  private long picksNear(String table, double time, double distance) throws IOException {
    return picks(folder.resolve(table)).values().stream()
        .filter(pick -> Math.abs(pick - time) <= distance)
        .count();
  }

  @Test
  void followsThePenobscotSeabedFromOneSeed() throws Exception {
    Path real = Path.of(System.getProperty("spectrace.data"), "real");
    assumeTrue(Files.isDirectory(real), "The public data is absent");
    new Launcher(folder)
        .succeed(
            "track "
                + Launcher.quoted(real.resolve("penobscot_xl1155.sgy"))
                + " -o seabed.csv --seed 1300,1155,226");
    Map<String, Double> given = picks(real.resolve("penobscot_seabed.txt"));
    Map<String, Double> tracked = picks(folder.resolve("seabed.csv"));
    long near =
        given.keySet().stream()
            .filter(at -> Math.abs(tracked.getOrDefault(at, Double.NaN) - given.get(at)) <= 4)
            .count();
    assertThat(given).hasSize(529);
    assertThat((double) near / given.size()).isGreaterThanOrEqualTo(0.95);
  }

  /** The model's three weak reflectors, on 100 traces sampled at 4 ms. */
  @ParameterizedTest
  @CsvSource({"900,peak", "1800,trough", "2700,peak"})
  void followsAWeakReflectorAfterPcaAndLosesItWithout(int time, String event) throws Exception {
    CommandRunner command = new InProcess(folder);
    command.succeed("synth flat -o flat.sgy --snr 0.2");
    String track = "track flat.sgy --seed 50," + time + " --event " + event;
    command.succeed(track + " -o filtered.csv pca");
    assertThat(picksNear("filtered.csv", time, 4)).isGreaterThanOrEqualTo(90);

    assertThat(command.run(track + " -o raw.csv").err()).contains("followed on only");
    assertThat(picks(folder.resolve("raw.csv"))).hasSizeLessThan(10);
  }

  /** The crest is CDP 86 to 115, and the flanks fall 3 ms a trace. */
  @ParameterizedTest
  @CsvSource({"900,peak", "1800,trough", "2700,peak"})
  void followsAWeakReflectorOverTheWholeFoldAfterSteering(int crest, String event)
      throws Exception {
    CommandRunner command = new InProcess(folder);
    command.succeed("synth anticline -o fold.sgy --snr 1");
    command.succeed(
        "track fold.sgy -o weak.csv --seed 100," + crest + " --event " + event + " pca --steer");
    assertThat(picks(folder.resolve("weak.csv")))
        .hasSize(200)
        .allSatisfy(
            (at, time) -> {
              double fromAxis = Math.abs(Double.parseDouble(at.split(",")[1]) - 100.5);
              assertThat(time).isCloseTo(crest + 3 * Math.max(0, fromAxis - 14.5), within(4.0));
            });
  }

  @Test
  void refusesBadRequestsAndWritesNothing() throws Exception {
    CommandRunner command = new InProcess(folder);
    command.succeed("synth channel -o cube.sgy");
    for (List<String> refusal :
        List.of(
            List.of("", "No seed was given"),
            List.of("--seed 5,100", "takes INLINE,CROSSLINE,MS"),
            List.of("--seed 500,5,100", "the nearest trace is 61,5"),
            List.of("--seed 5,5,9000", "beyond the trace's ends"),
            List.of("--seed 5,5,100 stft", "stft is not a filter"))) {
      Launcher.Result result = command.run("track cube.sgy -o top.csv " + refusal.get(0));
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err()).contains(refusal.get(1)).hasLineCount(1);
    }
    assertThat(folder.resolve("top.csv")).doesNotExist();
  }

  @Test
  void tracksRepairsAndMapsAnIsochronOnTheDesktop() throws Exception {
    new InProcess(folder).succeed("synth channel -o cube.sgy");
    try (RunningDesktop desktop =
        new RunningDesktop(folder.resolve("user"), folder.resolve("cube.sgy").toString())) {
      assertThat(desktop.seed(20, 40, 100)).contains("5551 of 5551");

      desktop.menu("Horizon", "Erase Picks");
      desktop.note("track hint", "erase");
      desktop.send("track", "box", "11", "80", "30", "120");
      assertThat(desktop.note("track report", "Erased")).contains("20 picks");
      desktop.menu("Horizon", "Undo");
      desktop.note("track report", "Undid Erase");
      desktop.menu("Horizon", "Redo");
      desktop.note("track report", "Redid Erase");
      assertThat(desktop.seed(20, 15, 100)).contains("5551 of 5551", "added 20 picks");
      repairOnTheMap(desktop);
      pickABaseAndMapTheIsochron(desktop);
    }
  }

  private static void repairOnTheMap(RunningDesktop desktop) throws IOException {
    for (String repair : List.of("Fill Holes", "Retrack", "")) {
      desktop.menu("Horizon", "Edit in Polygon", "Erase");
      desktop.note("tool hint", "to erase");
      desktop.send("corners", "Time of Horizon", "10", "2", "19", "2", "19", "6", "10", "6");
      desktop.note("track report", "erased 50 picks");
      if (repair.isEmpty()) {
        desktop.menu("Horizon", "Track");
        desktop.note("track hint", "Click an event");
        desktop.readout("Time of Horizon", "");
        desktop.send("corners", "Time of Horizon", "14", "4");
      } else {
        desktop.menu("Horizon", "Edit in Polygon", repair);
        desktop.note("tool hint", "Click the corners");
        desktop.send("corners", "Time of Horizon", "8", "1", "22", "1", "22", "8", "8", "8");
      }
      desktop.note("track report", "added 50 picks");
    }
  }

  private void pickABaseAndMapTheIsochron(RunningDesktop desktop) throws Exception {
    desktop.menu("Horizon", "Track New Horizon");
    desktop.note("track report", "new horizon");
    // The last click on the map moved the section to inline 57.
    desktop.select("view", "Inline");
    desktop.readout("Input", "");
    desktop.menu("Horizon", "Pick by Hand");
    desktop.note("track hint", "by hand");
    desktop.send("track", "click", "11", "130");
    desktop.note("track report", "added 1 pick");
    desktop.send("track", "click", "21", "150");
    desktop.note("track report", "added 10 picks");
    desktop.menu("Horizon", "Edit Whole Horizon", "Snap to Trough");
    desktop.note("track report", "changed no pick");
    desktop.select("view", "Map on Horizon");
    desktop.menu("Analysis", "Isochron");
    desktop.menu("Window", "Parameters");
    desktop.select("horizon base", "Horizon 2");
    desktop.readout("Isochron", "");
    Path map = folder.resolve("isochron.csv");
    desktop.menu("Horizon", "Export Map…");
    desktop.choose(map);
    RunningDesktop.await(() -> Files.exists(map));
    double top = Double.parseDouble(Files.readAllLines(map).get(6).split(",")[4]);
    assertThat(picks(map)).hasSize(11).containsKey("57,16");
    assertThat(picks(map).get("57,16")).isCloseTo(140 - top, within(0.5));
  }
}
