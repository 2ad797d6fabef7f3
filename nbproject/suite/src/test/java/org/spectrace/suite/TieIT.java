package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From synthetic logs to a calibrated thickness map, with the command and on the desktop. */
class TieIT {
  private static final int INLINES = 41;
  private static final int CROSSLINES = 31;

  /** The fill's velocity in m/s: 2500 times its impedance ratio to the power 0.8. */
  private static final double FILL_VELOCITY = 2500 * Math.pow(1.1 / 0.9, 0.8);

  @TempDir Path folder;

  private CommandRunner synthesise(String options) throws Exception {
    CommandRunner command = new InProcess(folder);
    command.succeed(
        "synth channel -o cube.sgy --beds --duration 600 --inlines 41 --crosslines 31 --wells "
            + Launcher.quoted(folder.resolve("wells"))
            + options);
    return command;
  }

  /** The model's formula, in ms. */
  private static double thicknessAt(String place) {
    String[] lines = place.split(",");
    double across = (Integer.parseInt(lines[0]) - 1.0) / (INLINES - 1);
    double along = (Integer.parseInt(lines[1]) - 1.0) / (CROSSLINES - 1);
    double offset = (across - 0.5 - 0.2 * Math.sin(3 * Math.PI * along)) / 0.15;
    return 2 + 8 * Math.max(0, 1 - offset * offset);
  }

  private Map<String, Double> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int column = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(
            Collectors.toMap(row -> row[0] + "," + row[1], row -> Double.valueOf(row[column])));
  }

  private void assertIsTheThicknessInMetres(String file) throws IOException {
    Map<String, Double> metres = column(file, "calibrated-thickness-m");
    assertThat(metres).hasSize(INLINES * CROSSLINES);
    metres.forEach(
        (place, value) ->
            assertThat(value).isCloseTo(thicknessAt(place) * FILL_VELOCITY / 2000, within(1.5)));
  }

  @Test
  void theCommandGoesFromLogsToMetres() throws Exception {
    CommandRunner command = synthesise("");
    assertThat(
            command.run("tie cube.sgy --well wells/W1.las --save-wavelet w.csv -o tie.png").out())
        .startsWith("W1 ties:");
    assertThat(ImageIO.read(folder.resolve("tie.png").toFile())).isNotNull();
    command.succeed(
        "run cube.sgy -o map.csv --horizon wells/channel-top.csv channel-thickness --wavelet w.csv");
    String calibrate = "calibrate map.csv --columns channel-thickness --points wells/";
    assertThat(command.succeed(calibrate + "thickness.csv -o table.csv --json"))
        .contains("\"better\": true");
    command.succeed(calibrate + "tops.csv --between 'Channel top,Channel base' -o tops.csv");
    assertIsTheThicknessInMetres("table.csv");
    assertIsTheThicknessInMetres("tops.csv");
    assertThat(command.run(calibrate + "tops.csv -o map.csv --overwrite").err())
        .contains("is the input");
    assertThat(command.run("tie cube.sgy --well wells/W1.las --save-wavelet w.csv").exit())
        .isEqualTo(2);
  }

  /** A causal wavelet has no symmetry that could hide a wrong sign or a wrong time zero. */
  @Test
  void aSavedWaveletKeepsItsSignAndItsTimeZero() throws Exception {
    CommandRunner command = synthesise(" --wavelet minimum-phase");
    command.run("tie cube.sgy --well wells/W1.las --max-shift 0 --save-wavelet w.csv");
    command.run(
        "run cube.sgy -o one.csv --horizon wells/channel-top.csv thickness --wavelet w.csv");
    command.run(
        "run cube.sgy -o all.csv --horizon wells/channel-top.csv channel-thickness --wavelet w.csv");
    // The axis crosses the first crossline at the middle inline.
    assertThat(column("one.csv", "thickness").get("21,1")).isCloseTo(10, within(1.0));
    assertThat(column("all.csv", "channel-thickness-contrast").get("21,1")).isPositive();
  }

  @Test
  void wellsLeaveTheTracesAsTheyWere() throws Exception {
    synthesise("")
        .succeed("synth channel -o alone.sgy --beds --duration 600 --inlines 41 --crosslines 31");
    assertThat(folder.resolve("alone.sgy")).hasSameBinaryContentAs(folder.resolve("cube.sgy"));
  }

  @Test
  void theDesktopGoesFromLogsToMetres() throws Exception {
    synthesise("");
    Path user = folder.resolve("user");
    try (RunningDesktop desktop = new RunningDesktop(user, folder.resolve("cube.sgy").toString())) {
      desktop.menu("Horizon", "Import Horizon…");
      desktop.choose(folder.resolve("wells/channel-top.csv"));
      desktop.send("status", "channel-top");
      for (String well : List.of("W7", "W4", "W1")) {
        desktop.menu("Well", "Import Well…");
        desktop.choose(folder.resolve("wells/" + well + ".las"));
        desktop.send("status", "Imported " + well);
        desktop.menu("Well", "Import Well…");
        desktop.choose(folder.resolve("wells/tops.csv"));
        desktop.press("Apply");
        desktop.send("status", "Changed " + well);
      }
      tie(desktop, user);
      desktop.press("Use Wavelet in Channel Thickness");
      RunningDesktop.await(() -> desktop.send("titles").contains("Channel Thickness, W1-"));
      assertThat(desktop.send("dialogs")).isEqualTo("[]");
      RunningDesktop.await(() -> workspace(user).contains("wavelets"));

      desktop.menu("Well", "Calibrate Map…");
      desktop.note("calibration detail", "on a blank: W7");
      desktop.press("Count blanks as 0");
      desktop.note("calibration verdict", "At 3 wells");
      desktop.note("calibration detail", "too few");
      desktop.press("Read Values from a Table…");
      desktop.choose(folder.resolve("wells/thickness.csv"));
      desktop.note("calibration verdict", "At 7 wells");
      assertThat(desktop.curve("calibration plot", 0)[0])
          .isCloseTo(FILL_VELOCITY / 200, within(0.2));
      assertThat(desktop.trace("Calibrated Map", 0)[20])
          .isCloseTo(FILL_VELOCITY / 200, within(1.0));
      desktop.press("Export Map as CSV…");
      desktop.choose(folder.resolve("metres.csv"));
      desktop.send("status", "Exported");
    }
    assertIsTheThicknessInMetres("metres.csv");
  }

  /** Anchors spoil the tie and are kept once accepted; without them the well ties again. */
  private static void tie(RunningDesktop desktop, Path user) throws Exception {
    desktop.menu("Well", "Tie to Seismic…");
    desktop.note("tie verdict", "W1 ties:");
    desktop.enter("tie --phase", "0");
    desktop.note("tie detail", "(held)");
    desktop.drag("tie panel", 0.5, 0.2, 0.5, 0.2);
    desktop.note("tie detail", "1 anchor,");
    desktop.drag("tie panel", 0.5, 0.7, 0.5, 0.85);
    desktop.note("tie detail", "The anchors imply");
    desktop.note("tie verdict", "does not tie");
    desktop.press("Accept Tie");
    desktop.send("answer", "Use");
    desktop.send("status", "Accepted the tie of W1. 2 anchors");
    RunningDesktop.await(() -> workspace(user).contains("wells.ties"));
    desktop.menu("Edit", "Undo");
    desktop.send("status", "Undid Tie W1");
    desktop.note("tie verdict", "W1 ties:");
  }

  private static String workspace(Path user) throws IOException {
    Path file = user.resolve("last.spectrace");
    return Files.exists(file) ? Files.readString(file) : "";
  }
}
