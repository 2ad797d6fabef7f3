package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's walk, from a cube to a channel map and back to the same screen after a crash. */
class WalkIT {
  private static final int INLINES = 61;

  @Test
  void findsTheChannelAndComesBackToIt(@TempDir Path folder) throws Exception {
    new InProcess(folder).succeed("synth channel -o cube.sgy");
    Path user = folder.resolve("user");
    Path table = folder.resolve("map.csv");
    Path figure = folder.resolve("blend.png");
    double[] blend;
    try (RunningDesktop desktop = new RunningDesktop(user, folder.resolve("cube.sgy").toString())) {
      assertThat(desktop.seed(20, 40, 100)).contains("5551 of 5551");
      desktop.select("view", "Map on Horizon");

      desktop.menu("View", "Frequency Slider");
      desktop.send("frequency", "shown", "Amplitude at .*");
      desktop.send("frequency", "slide", "frequency slider", "25");
      assertThat(desktop.trace("Amplitude at 30 Hz", 0)).hasSize(INLINES);

      desktop.menu("View", "Side by Side");
      desktop.menu("Analysis", "Peak Amplitude");
      desktop.trace("Peak Amplitude", 0);
      desktop.menu("File", "Export Map…");
      desktop.choose(table);
      RunningDesktop.await(() -> Files.exists(table));

      desktop.menu("View", "RGB Blend");
      desktop.send("frequency", "text", "blend frequency 1", ".+");
      desktop.enter("blend frequency 1", "23.5");
      blend = desktop.trace("RGB Blend", 0);
      desktop.menu("File", "Export Figure…");
      desktop.choose(figure);
      RunningDesktop.await(() -> Files.exists(figure));
      RunningDesktop.await(() -> Files.readString(user.resolve("last.spectrace")).contains("23.5"));
    }
    assertThat(ImageIO.read(figure.toFile()).getWidth()).isGreaterThan(600);
    assertChannelIn(table);

    // The first desktop was killed, and saved nothing on its way out.
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      desktop.send("frequency", "text", "blend frequency 1", "23.5");
      assertThat(desktop.trace("RGB Blend", 0)).containsExactly(blend);
    }
  }

  /**
   * On the first crossline the channel's axis is at the middle inline. There a 10 ms fill with
   * opposite reflections is 3.4 times as bright as the 2 ms one on the bank.
   */
  private static void assertChannelIn(Path table) throws IOException {
    double[] across =
        Files.readAllLines(table).stream()
            .map(line -> line.split(","))
            .filter(row -> row[1].equals("1"))
            .mapToDouble(row -> Double.parseDouble(row[row.length - 1]))
            .toArray();
    assertThat(across).hasSize(INLINES);
    assertThat(across[INLINES / 2]).isEqualTo(Arrays.stream(across).max().orElseThrow());
    assertThat(across[INLINES / 2] / across[0]).isBetween(3.1, 3.7);
  }
}
