package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an interpreter leaves with: a workspace, a recipe and a command line. */
class WorkspaceIT {
  private static final String PEAK = "Peak Frequency";

  @Test
  void aWorkspaceAsksForItsMovedFileAndOpensWhole(@TempDir Path folder) throws Exception {
    Launcher command = new Launcher(folder);
    command.succeed("synth channel -o cube.sgy --inlines 11 --crosslines 21");
    Path cube = folder.resolve("cube.sgy");
    Path horizon = Files.writeString(folder.resolve("bed.csv"), flatHorizon());
    Path workspace = folder.resolve("work.spectrace");
    double[] map;
    try (RunningDesktop desktop =
        new RunningDesktop(folder.resolve("first"), cube.toString(), horizon.toString())) {
      desktop.send("frequency", "text", "view position", "0");
      desktop.menu("Analysis", PEAK);
      desktop.enter("stft --window", "72");
      map = desktop.trace(PEAK, 5);
      assertThat(map).hasSize(11);

      desktop.menu("File", "Save Recipe…");
      desktop.choose(folder.resolve("peak.recipe"));
      desktop.menu("File", "Save Workspace…");
      desktop.choose(workspace);
      desktop.menu("File", "Copy as Command");
      command.succeed(desktop.send("clipboard").replaceFirst("spectrace ", ""));
      RunningDesktop.await(() -> Files.exists(workspace));
    }
    command.succeed("run cube.sgy -o replayed.csv --horizon bed.csv --recipe peak.recipe");
    assertThat(folder.resolve("replayed.csv")).hasSameBinaryContentAs(folder.resolve("map.csv"));

    Path moved = Files.move(cube, folder.resolve("moved.sgy"));
    try (RunningDesktop desktop =
        new RunningDesktop(folder.resolve("second"), workspace.toString())) {
      assertThat(desktop.send("answer", "Locate…")).contains("cube.sgy has moved");
      desktop.choose(moved);
      desktop.send("frequency", "text", "stft --window", "72");
      assertThat(desktop.trace(PEAK, 5)).containsExactly(map);
    }
  }

  private static String flatHorizon() {
    StringBuilder text = new StringBuilder("inline,crossline,z\n");
    for (int inline = 1; inline <= 11; inline++) {
      for (int crossline = 1; crossline <= 21; crossline++) {
        text.append(inline).append(',').append(crossline).append(",104\n");
      }
    }
    return text.toString();
  }
}
