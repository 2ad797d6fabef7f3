package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No way of starting the desktop loses the work that it held. */
class KeptWorkIT {
  @TempDir private Path folder;

  @Test
  void startingOnAFileKeepsTheLastWorkspaceInTheMenu() throws Exception {
    InProcess command = new InProcess(folder);
    command.succeed("synth channel -o first.sgy --inlines 11 --crosslines 21");
    command.succeed("synth channel -o second.sgy --inlines 5 --crosslines 7");
    Path user = folder.resolve("user");
    double[] envelope;
    try (RunningDesktop desktop =
        new RunningDesktop(user, folder.resolve("first.sgy").toString())) {
      desktop.trace("Input", 0);
      desktop.menu("Analysis", "Envelope");
      envelope = desktop.trace("Envelope", 20);
      awaitSaved(user, "envelope");
      RunningDesktop.await(() -> hasFileWith(user.resolve("config/Preferences"), "first.sgy"));
    }
    try (RunningDesktop desktop =
        new RunningDesktop(user, folder.resolve("second.sgy").toString())) {
      desktop.trace("Input", 0);
      awaitSaved(user, "second.sgy");
      assertThat(desktop.send("items", "File", "Recent Files")).isEqualTo("second.sgy\tfirst.sgy");
      String earlier = desktop.send("items", "File", "Earlier Workspaces");
      assertThat(earlier).endsWith("first.sgy");
      desktop.menu("File", "Earlier Workspaces", earlier);
      assertThat(desktop.trace("Envelope", 20)).containsExactly(envelope);
      RunningDesktop.await(
          () -> desktop.send("items", "File", "Earlier Workspaces").contains("second.sgy"));
    }
  }

  @Test
  void aWorkspaceTooLargeForTheHeapIsSetAsideAndSavingGoesOn() throws Exception {
    Path user = Files.createDirectory(folder.resolve("user"));
    String large =
        "{\"format\": \"spectrace-workspace\", \"version\": 1, \"picks\": \""
            + "A".repeat(77_000_000)
            + "\"}";
    Files.writeString(user.resolve("last.spectrace"), large);
    try (RunningDesktop desktop = RunningDesktop.with(JavaOptions.CRAMPED, user)) {
      assertThat(desktop.dismiss()).contains("77 MB", "-Xmx", "Earlier Workspaces");
      awaitSaved(user, "\"chain\"");
    }
    assertThat(user.resolve("workspaces").toFile().listFiles())
        .singleElement()
        .extracting(File::length)
        .isEqualTo((long) large.length());
  }

  /** Release 1.0.0 ignored the lag of this file, and saw its bed at 104 ms and not 204 ms. */
  @Test
  void aWorkspaceOfTheFirstReleaseKeepsItsHorizonOnTheSameEvent() throws Exception {
    Path cube = folder.resolve("lagged.sgy");
    new InProcess(folder).succeed("synth channel -o lagged.sgy --inlines 11 --crosslines 21");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(cube));
    // Without its own text header, the file is like one that another program wrote.
    Arrays.fill(bytes.array(), 0, 3200, (byte) 0x40);
    int samples = bytes.getShort(3220);
    int traceBytes = 240 + Float.BYTES * samples;
    for (int trace = 3600; trace < bytes.limit(); trace += traceBytes) {
      bytes.putShort(trace + 104, (short) -100);
    }
    Files.write(cube, bytes.array());
    // The map has the last inline at the top. Samples are 2 ms apart.
    double onBed = bytes.getFloat(3600 + 10 * 21 * traceBytes + 240 + Float.BYTES * 52);
    Path user = Files.createDirectory(folder.resolve("user"));
    Files.copy(
        Path.of(System.getProperty("spectrace.root"), "test-data/release-1.0.0/lagged.spectrace"),
        user.resolve("last.spectrace"));

    try (RunningDesktop desktop = new RunningDesktop(user)) {
      assertThat(desktop.dismiss()).contains("release 1.0.0");
      assertThat(desktop.trace("Time of bed", 0)[0]).isEqualTo(104);
      assertThat(desktop.trace("Amplitude, bed", 0)[0]).isCloseTo(onBed, within(1e-6)).isNotZero();

      desktop.menu("File", "Reopen with Overrides…");
      desktop.press("open --legacy-headers");
      desktop.press("Open");
      desktop.readout("Time of bed", "204 ms");
      assertThat(desktop.trace("Amplitude, bed", 0)[0]).isCloseTo(onBed, within(1e-6));
    }
  }

  private static void awaitSaved(Path user, String words) throws Exception {
    Path last = user.resolve("last.spectrace");
    RunningDesktop.await(() -> Files.exists(last) && Files.readString(last).contains(words));
  }

  private static boolean hasFileWith(Path root, String words) throws IOException {
    if (!Files.exists(root)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".properties")).toList()) {
        if (Files.readString(file).contains(words)) {
          return true;
        }
      }
    }
    return false;
  }
}
