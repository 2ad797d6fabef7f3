package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Volume;

/** The two promises, on files and a module that release 1.0.0 made. */
class FirstReleaseIT {
  private static final int TRACES = 6 * 8;

  @TempDir private Path folder;

  @BeforeEach
  void copy() throws IOException {
    FirstRelease.copyTo(folder);
  }

  private Launcher launcher() {
    return new Launcher(folder, Map.of("SPECTRACE_USERDIR", "" + folder.resolve("user")));
  }

  private static void assertIsTheCube(String info) {
    assertThat(info.replaceAll("[\\s\"]", ""))
        .contains("traces:48,samples:41,interval:4,start:0,domain:time", "warnings:[]")
        .contains("inlines:{first:1,last:6,step:1}", "crosslines:{first:1,last:8,step:1}");
  }

  @Test
  void itsOutputOpensAndItsRecipeGivesTheSameValues() throws Exception {
    InProcess command = new InProcess(folder);
    assertIsTheCube(command.succeed("info amplitude.sgy --json"));
    command.succeed("run cube.sgy -o today.sgy --recipe amplitude.recipe");
    try (Volume today = Volumes.open(folder.resolve("today.sgy"));
        Volume then = Volumes.open(folder.resolve("amplitude.sgy"))) {
      for (int trace = 0; trace < TRACES; trace++) {
        assertThat(today.trace(trace)).containsExactly(then.trace(trace), within(1e-6f));
      }
    }
  }

  /** Its traces may have been read in another way, so they are never mixed with today's. */
  @Test
  void resumingItsStoppedRunGivesTheWholeOutput() throws Exception {
    Path hidden = Files.createDirectory(folder.resolve(".spectrace-partial-1"));
    Path stopped = FirstRelease.FILES.resolve("stopped-run");
    for (String name : stopped.toFile().list()) {
      Files.copy(stopped.resolve(name), hidden.resolve(name));
    }
    String run = "run cube.sgy -o peak.sgy dstft peak-frequency";
    Launcher.Result resumed = launcher().run(run + " --resume");
    assertThat(resumed.exit()).isZero();
    assertThat(resumed.err()).contains("another release", "starts again");
    new InProcess(folder).succeed(run.replace("peak.sgy", "fresh.sgy"));
    try (Volume again = Volumes.open(folder.resolve("peak.sgy"));
        Volume fresh = Volumes.open(folder.resolve("fresh.sgy"))) {
      for (int trace = 0; trace < TRACES; trace++) {
        assertThat(again.trace(trace)).containsExactly(fresh.trace(trace), within(1e-3f));
      }
    }
    assertThat(hidden).doesNotExist();
  }

  /** An entry names its file's path and inode, so those two texts are made to fit the copy. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itsIndexCacheIsReadRightOrPassedOver() throws Exception {
    Path cube = folder.resolve("cube.sgy").toRealPath();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataInputStream in =
            new DataInputStream(Files.newInputStream(FirstRelease.FILES.resolve("cube.index")));
        DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(in.readNBytes(2 * Integer.BYTES));
      String key = cube + in.readUTF().replaceFirst(".*", "");
      out.writeUTF(key);
      in.readUTF();
      out.writeUTF(
          new TreeMap<>(Files.readAttributes(cube, "unix:size,lastModifiedTime,ctime,ino"))
              .toString());
      byte[] rest = in.readAllBytes();
      out.write(rest, 0, rest.length - Long.BYTES);
      out.writeLong(crcOf(bytes.toByteArray()));
      String name = Long.toHexString(crcOf(key.getBytes(StandardCharsets.UTF_8))) + ".index";
      Path cache = Files.createDirectories(folder.resolve("user/var/cache/segy-index"));
      Files.write(cache.resolve(name), bytes.toByteArray());
    }
    assertIsTheCube(launcher().succeed("info cube.sgy --json"));
  }

  private static long crcOf(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return sum.getValue();
  }

  /** A 20 Hz tone lies wholly below a cutoff of 40 Hz, and one of 60 Hz above it and below 90. */
  @Test
  void itsModuleRunsInTheCommandAndDressesItsStepOnTheDesktop() throws Exception {
    int middle = Tones.SAMPLES / 2;
    Path line = Files.write(folder.resolve("line.sgy"), Tones.bytes(t -> t < 10 ? 20 : 60));
    launcher().succeed("modules install " + FirstRelease.MODULE);
    launcher().succeed("run line.sgy -o low.sgy stft --window 400 low-share --cutoff 40");
    try (Volume low = Volumes.open(folder.resolve("low.sgy"))) {
      assertThat(low.trace(0)[middle]).isCloseTo(100, within(0.1f));
      assertThat(low.trace(10)[middle]).isCloseTo(0, within(0.1f));
    }
    try (RunningDesktop desktop = new RunningDesktop(folder.resolve("user"), line.toString())) {
      desktop.trace("Input", 0);
      desktop.menu("Analysis", "Low Share");
      assertThat(desktop.trace("Own Viewer", 10)[middle]).isCloseTo(100, within(0.1));
    }
  }
}
