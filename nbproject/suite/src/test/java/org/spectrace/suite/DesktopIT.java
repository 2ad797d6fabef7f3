package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.engine.Steps;

/** One desktop serves all the tests, since starting it takes longer than they do. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DesktopIT {
  private static final int MIDDLE = Tones.SAMPLES / 2;

  @TempDir private static Path folder;
  private static RunningDesktop desktop;

  @BeforeAll
  static void start() throws Exception {
    desktop = RunningDesktop.asShipped(folder.resolve("user"));
  }

  @AfterAll
  static void stop() {
    if (desktop != null) {
      desktop.close();
    }
  }

  @AfterEach
  void closeData() throws IOException {
    desktop.menu("File", "Close Data");
  }

  @Test
  @Order(1)
  void startsWithTheSampleItsPeakFrequencyAndASpectrum() throws IOException {
    assertThat(Arrays.stream(desktop.trace("Peak Frequency", 0)).max().orElseThrow())
        .isBetween(5.0, 120.0);
    assertThat(Arrays.stream(desktop.spectrum()).max().orElseThrow()).isPositive();
  }

  @Test
  void findsEachTonesFrequencyAndExportsIt() throws Exception {
    open(tones(trace -> 20 + 2 * trace));
    desktop.menu("Analysis", "Peak Frequency");
    for (int trace = 0; trace < Tones.TRACES; trace += 5) {
      assertThat(desktop.trace("Peak Frequency", trace)[MIDDLE])
          .isCloseTo(20 + 2 * trace, within(0.3));
    }

    // A 60 Hz tone is strongest at the nearest frequency that is still evaluated.
    desktop.enter("stft --freqs", "10:55:1");
    assertThat(desktop.trace("Peak Frequency", 20)[MIDDLE]).isEqualTo(55);

    Path exported = folder.resolve("exported.sgy");
    desktop.menu("File", "Export SEG-Y…");
    desktop.choose(exported);
    for (int wait = 0; wait < 600 && !Files.exists(exported); wait++) {
      Thread.sleep(100);
    }
    int place = Tones.FILE_HEADER + 20 * Tones.TRACE_BYTES + Tones.TRACE_HEADER + 4 * MIDDLE;
    assertThat(ByteBuffer.wrap(Files.readAllBytes(exported)).getFloat(place)).isEqualTo(55);
    // The file appears a moment before the desktop hears that the export is over.
    desktop.menu("Analysis", "Peak Amplitude");
    assertThat(desktop.trace("Peak Amplitude", 10)[MIDDLE]).isCloseTo(1, within(0.01));
  }

  @Test
  void aUnitCosineHasAmplitudeOneOnTheSectionAndInTheSpectrum() throws IOException {
    open(tones(trace -> 30));
    desktop.menu("Analysis", "Amplitude");
    assertThat(desktop.trace("Amplitude at 30 Hz", 3)[MIDDLE]).isCloseTo(1, within(0.01));

    desktop.enter("stft --freqs", "30,90");
    desktop.click("Input");
    assertThat(desktop.spectrum()).containsExactly(new double[] {1, 0}, within(0.01));
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void oneTraceCanBeComparedUnderSeveralTransforms() throws IOException {
    open(tones(trace -> 30));
    desktop.click("Input");
    desktop.menu("Window", "Compare Transforms");
    int thirtyHertz = 25;
    assertThat(
            desktop.trace(Steps.installed().get("stft").declaration().title(), thirtyHertz)[MIDDLE])
        .isCloseTo(1, within(0.01));
    assertThat(
            desktop.trace(Steps.installed().get("cwt").declaration().title(), thirtyHertz)[MIDDLE])
        .isCloseTo(1, within(0.01));
  }

  @Test
  void badInputGetsASentenceAndChangesNothing() throws IOException {
    desktop.menu("File", "Open…");
    desktop.choose(Files.createFile(folder.resolve("empty.sgy")));
    assertThat(desktop.note("open verdict", "empty.sgy")).doesNotContain("Exception");
    desktop.press("Cancel");

    open(tones(trace -> 40));
    desktop.menu("Analysis", "Peak Frequency");
    desktop.enter("stft --freqs", "5:200");
    assertThat(desktop.note("stft --freqs error", "Nyquist")).contains("125 Hz");
    assertThat(desktop.trace("Peak Frequency", 0)[MIDDLE]).isCloseTo(40, within(0.3));
  }

  private static void open(Path file) throws IOException {
    desktop.menu("File", "Open…");
    desktop.choose(file);
    desktop.press("Open");
    desktop.trace("Input", 0);
  }

  private static Path tones(IntToDoubleFunction hertzOfTrace) throws IOException {
    return Files.write(Files.createTempFile(folder, "tones", ".sgy"), Tones.bytes(hertzOfTrace));
  }
}
