package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Volume;

/** Arbitrary lines and flattening, in the command and on the desktop. */
class ArbitraryLineIT {
  private static final String CORNERS = "inline,crossline\n2,3\n6,7\n6,4\n2,4\n";

  /** Worked by hand from the corners. The last leg crosses the first at 3, 4. */
  private static final int[][] VISITED = {
    {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {6, 6}, {6, 5}, {6, 4}, {5, 4}, {4, 4}, {3, 4}, {2, 4}
  };

  private static final int CROSSLINES = 21;

  @TempDir private Path folder;
  private InProcess command;

  @BeforeEach
  void makeCube() throws Exception {
    command = new InProcess(folder);
    command.succeed("synth channel -o cube.sgy --inlines 11 --crosslines " + CROSSLINES);
    Files.writeString(folder.resolve("corners.csv"), CORNERS);
  }

  @Test
  void aStepOnAPathReadsTheCubesNeighboursAndTheOutputIsALine() throws Exception {
    assertThat(command.run("run cube.sgy -o whole.sgy pca").exit()).isZero();
    assertThat(command.run("run cube.sgy -o line.sgy --path corners.csv pca").exit()).isZero();
    command.succeed("run line.sgy -o copy.sgy");
    try (Volume whole = Volumes.open(folder.resolve("whole.sgy"));
        Volume line = Volumes.open(folder.resolve("copy.sgy"))) {
      assertThat(line.geometry()).isInstanceOf(LineGeometry.class);
      assertThat(line.warnings()).isEmpty();
      assertThat(line.geometry().traceCount()).isEqualTo(VISITED.length);
      for (int i = 0; i < VISITED.length; i++) {
        int trace = (VISITED[i][0] - 1) * CROSSLINES + VISITED[i][1] - 1;
        assertThat(line.trace(i)).containsExactly(whole.trace(trace));
        assertThat(line.geometry().positions().x(i))
            .isEqualTo(whole.geometry().positions().x(trace));
      }
    }
  }

  @Test
  void cornersMayBeBareNumbersOrCoordinatesButMustLieOnTraces() throws Exception {
    StringBuilder located = new StringBuilder();
    try (Volume cube = Volumes.open(folder.resolve("cube.sgy"))) {
      for (int trace : new int[] {0, 5 * CROSSLINES + 2}) {
        located
            .append(cube.geometry().positions().x(trace))
            .append(' ')
            .append(cube.geometry().positions().y(trace))
            .append('\n');
      }
    }
    for (String text :
        List.of(
            "1 1\n6 3\n",
            "1,1,100\n6,3,100\n",
            "X;Y\n" + located.toString().replace(' ', ';'),
            located.toString())) {
      Files.writeString(folder.resolve("two.txt"), text);
      assertThat(command.run("run cube.sgy -o two.sgy --overwrite --path two.txt").exit()).isZero();
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("two.sgy")));
      int last = bytes.limit() - 240 - Float.BYTES * bytes.getShort(3220);
      assertThat(List.of(bytes.getInt(last + 188), bytes.getInt(last + 192)))
          .as(text)
          .containsExactly(6, 3);
    }
    Files.writeString(folder.resolve("two.txt"), "inline,crossline\n1,1\n60,3\n");
    assertThat(command.run("run cube.sgy -o bad.sgy --path two.txt").err())
        .contains("line 3", "no trace");
    assertThat(folder.resolve("bad.sgy")).doesNotExist();
  }

  /** Each trace is a 30 Hz tone. Moved up by d, it is the same tone d later in its cycle. */
  @Test
  void flatteningMovesEachTraceByAFractionOfASample() throws Exception {
    Files.write(folder.resolve("tones.sgy"), Tones.bytes(trace -> 30));
    Files.writeString(folder.resolve("dip.csv"), "trace,z\n1,390.5\n2,400\n3,409.5\n");
    assertThat(command.run("run tones.sgy -o flat.sgy --flatten dip.csv --time 300:500").err())
        .contains("written as zeros");
    try (Volume flat = Volumes.open(folder.resolve("flat.sgy"))) {
      for (int trace = 0; trace < 3; trace++) {
        for (int sample = 0; sample < flat.sampling().count(); sample++) {
          double seconds = (flat.sampling().timeAt(sample) + 9.5 * (trace - 1)) / 1000;
          assertThat((double) flat.trace(trace)[sample])
              .isCloseTo(Math.cos(2 * Math.PI * 30 * seconds), within(2e-3));
        }
      }
      assertThat(flat.trace(3)).containsOnly(0);
    }
  }

  @Test
  void aLineDrawnOnAMapIsShownFlattenedCopiedAndKept() throws Exception {
    StringBuilder dipping = new StringBuilder("inline,crossline,z\n");
    for (int trace = 0; trace < 11 * CROSSLINES; trace++) {
      dipping
          .append(trace / CROSSLINES + 1)
          .append(',')
          .append(trace % CROSSLINES + 1)
          .append(',')
          .append(90 + trace % CROSSLINES)
          .append('\n');
    }
    Path horizon = Files.writeString(folder.resolve("dip.csv"), dipping);
    Path user = folder.resolve("user");
    double[] shown;
    try (RunningDesktop desktop =
        new RunningDesktop(user, folder.resolve("cube.sgy").toString(), horizon.toString())) {
      desktop.trace("Time of dip", 0);
      desktop.menu("Analysis", "Envelope");
      desktop.menu("View", "Arbitrary Line", "Draw on a Map");
      desktop.note("tool hint", "corners of the line");
      desktop.send("corners", "Envelope", "2", "9", "6", "5", "3", "5", "3", "9");
      desktop.trace("Input", VISITED.length - 1);
      desktop.menu("Horizon", "Flatten On", "dip");
      desktop.menu("File", "Copy as Command");
      command.succeed(desktop.send("clipboard").replaceFirst("spectrace ", ""));
      RunningDesktop.await(
          () -> Files.readString(user.resolve("last.spectrace")).contains("view.datum"));
    }
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      shown = desktop.trace("Input", 0);
    }
    try (Volume cube = Volumes.open(folder.resolve("cube.sgy"));
        Volume line = Volumes.open(folder.resolve("out/envelope.sgy"))) {
      assertThat(line.geometry().traceCount()).isEqualTo(VISITED.length);
      // The first corner's pick, at 92 ms, moves down four samples to the mean of 100 ms.
      assertThat(shown[54]).isCloseTo(cube.trace(CROSSLINES + 2)[50], within(1e-6)).isNotZero();
    }
  }
}
