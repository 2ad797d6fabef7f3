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

/** One desktop serves all the tests, since starting it takes longer than they do. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DesktopIT {
  private static final int TRACES = 21;
  private static final int SAMPLES = 251;
  private static final int MIDDLE = SAMPLES / 2;
  private static final int FILE_HEADER = 3600;
  private static final int TRACE_HEADER = 240;
  private static final int TRACE_BYTES = TRACE_HEADER + 4 * SAMPLES;

  @TempDir private static Path folder;
  private static RunningDesktop desktop;

  @BeforeAll
  static void start() throws Exception {
    desktop = new RunningDesktop(folder.resolve("user"));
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
    for (int trace = 0; trace < TRACES; trace += 5) {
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
    int place = FILE_HEADER + 20 * TRACE_BYTES + TRACE_HEADER + 4 * MIDDLE;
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
    assertThat(desktop.trace("stft", thirtyHertz)[MIDDLE]).isCloseTo(1, within(0.01));
    assertThat(desktop.trace("cwt", thirtyHertz)[MIDDLE]).isCloseTo(1, within(0.01));
  }

  @Test
  void badInputGetsADialogAndChangesNothing() throws IOException {
    open(Files.createFile(folder.resolve("empty.sgy")));
    assertThat(desktop.dismiss()).contains("empty.sgy").doesNotContain("Exception");

    open(tones(trace -> 40));
    desktop.menu("Analysis", "Peak Frequency");
    desktop.enter("stft --freqs", "5:200");
    assertThat(desktop.dismiss()).contains("Nyquist", "125 Hz");
    assertThat(desktop.trace("Peak Frequency", 0)[MIDDLE]).isCloseTo(40, within(0.3));
  }

  private static void open(Path file) throws IOException {
    desktop.menu("File", "Open…");
    desktop.choose(file);
  }

  /** A SEG-Y line of unit cosines at 4 ms in IEEE floats, written here byte by byte. */
  private static Path tones(IntToDoubleFunction hertzOfTrace) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(FILE_HEADER + TRACES * TRACE_BYTES);
    bytes.putShort(3216, (short) 4000).putShort(3220, (short) SAMPLES).putShort(3224, (short) 5);
    for (int trace = 0; trace < TRACES; trace++) {
      int start = FILE_HEADER + trace * TRACE_BYTES;
      bytes
          .putInt(start + 20, trace + 1)
          .putShort(start + 114, (short) SAMPLES)
          .putShort(start + 116, (short) 4000);
      for (int sample = 0; sample < SAMPLES; sample++) {
        double phase = 2 * Math.PI * hertzOfTrace.applyAsDouble(trace) * sample * 0.004;
        bytes.putFloat(start + TRACE_HEADER + 4 * sample, (float) Math.cos(phase));
      }
    }
    return Files.write(Files.createTempFile(folder, "tones", ".sgy"), bytes.array());
  }
}
