package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Export Map and Copy as Command give what each way of viewing has on screen. */
class ExportOnScreenIT {
  @TempDir private Path folder;

  @Test
  void aSliderABlendAndASweepExportWhatTheyShow() throws Exception {
    new InProcess(folder).succeed("synth channel -o cube.sgy --inlines 11 --crosslines 21");
    try (RunningDesktop desktop =
        new RunningDesktop(folder.resolve("user"), folder.resolve("cube.sgy").toString())) {
      desktop.select("view", "Time Slice");
      desktop.enter("view position", "104");

      desktop.menu("View", "Frequency Slider");
      desktop.send("frequency", "shown", "Amplitude at .*");
      desktop.send("frequency", "slide", "frequency slider", "25");
      assertExports(desktop, "Amplitude at 30 Hz", "amplitude-30hz", "map.csv");

      desktop.menu("View", "RGB Blend");
      desktop.trace("RGB Blend", 0);
      desktop.enter("blend frequency 1", "17");
      assertThat(assertExports(desktop, "RGB Blend", "amplitude-17hz", "map.csv"))
          .filteredOn(name -> name.startsWith("amplitude-"))
          .hasSize(3);
      desktop.send("frequency", "press", "blend darken");
      desktop.enter("blend frequency 1", "18");
      assertThat(assertExports(desktop, "RGB Blend", "amplitude-18hz", "map.csv"))
          .endsWith("coherence");

      desktop.menu("View", "Sweep");
      desktop.enter("sweep values", "48, 96");
      assertExports(desktop, "Window 96 ms", "amplitude-30hz-window-96-ms", "map-window-96-ms.csv");
    }
  }

  /** Gives the exported table's column names. */
  private List<String> assertExports(
      RunningDesktop desktop, String picture, String column, String commandsFile) throws Exception {
    // The first row of a table is the bottom left of the map.
    double shown = desktop.trace(picture, 0)[10];
    Path exported = folder.resolve(column + ".csv");
    desktop.menu("File", "Export Map…");
    desktop.choose(exported);
    desktop.send("status", "Exported " + exported);
    assertThat(firstValue(exported, column)).isCloseTo(shown, withinPercentage(0.01));

    desktop.menu("File", "Copy as Command");
    desktop.send("status", "Copied");
    for (String run : desktop.send("clipboard").split(" && ", -1)) {
      new InProcess(folder).succeed(run.replaceFirst("spectrace ", ""));
    }
    Path replayed = folder.resolve(commandsFile);
    assertThat(firstValue(replayed, column.replaceFirst("-window.*", "")))
        .isCloseTo(shown, withinPercentage(0.01));
    Files.delete(replayed);
    return cells(exported, 0);
  }

  private static double firstValue(Path table, String column) throws IOException {
    assertThat(cells(table, 0)).contains(column);
    return Double.parseDouble(cells(table, 1).get(cells(table, 0).indexOf(column)));
  }

  private static List<String> cells(Path table, int row) throws IOException {
    return List.of(
        Files.readAllLines(table).stream()
            .filter(line -> !line.startsWith("#"))
            .toList()
            .get(row)
            .split(",", -1));
  }
}
