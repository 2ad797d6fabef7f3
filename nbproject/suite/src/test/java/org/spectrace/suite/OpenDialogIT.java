package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The open dialog, on a desktop whose locale has other digits. */
class OpenDialogIT {
  private static final String VERDICT = "open verdict";
  private static final String GEOMETRY = "open geometry";

  @TempDir private static Path folder;
  private static RunningDesktop desktop;

  @BeforeAll
  static void start() throws Exception {
    Path cut = Files.write(folder.resolve("cut.sgy"), cutOff(Tones.bytes(trace -> 30)));
    desktop =
        new RunningDesktop(folder.resolve("user"), Locale.forLanguageTag("fa-IR"), cut.toString());
    // A file on the command line that an override could mend brings up the dialog.
    assertThat(desktop.note(VERDICT, "cut off")).contains("20 whole traces");
    desktop.press("Cancel");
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
  void aCutOffFileOpensWithItsOverrideAndReopensAsDepth() throws IOException {
    review("short.sgy", cutOff(Tones.bytes(trace -> 30)), "C 1 NORTH SEA");
    assertThat(desktop.note(VERDICT, "cut off"))
        .contains("Allow a cut-off file")
        .doesNotContain("--");
    desktop.note("text header", "NORTH SEA");
    desktop.press("open --allow-truncated");
    assertThat(desktop.note(GEOMETRY, "20 traces")).contains("251 samples at 4 ms");
    assertThat(desktop.trace("Preview", 19)[0]).isEqualTo(1);
    desktop.press("Open");
    desktop.menu("Analysis", "Peak Frequency");
    assertThat(desktop.trace("Peak Frequency", 19)[125]).isCloseTo(30, within(0.3));

    // The first override and the analysis are kept. 0.12 cycles a sample, 2.5 m apart, are 48 a km.
    desktop.menu("File", "Reopen with Overrides…");
    desktop.select("open --domain", "depth");
    desktop.enter("open --interval", "2.5");
    assertThat(desktop.note(GEOMETRY, "251 samples at 2.5 m")).contains("Depth 0 to 625 m");
    desktop.enter("open --interval", "2.5");
    assertThat(desktop.readout("Peak Frequency", "cycles/km")).contains("0 m").doesNotContain("ms");
    assertThat(desktop.trace("Peak Frequency", 19)[125]).isCloseTo(48, within(0.5));

    desktop.enter("stft --freqs", "5:150");
    desktop.menu("File", "Reopen with Overrides…");
    desktop.enter("open --interval", "5");
    desktop.note(GEOMETRY, "at 5 m");
    desktop.press("Open");
    assertThat(desktop.dismiss())
        .contains("Frequencies asks for 150 cycles/km", "100 cycles/km")
        .doesNotContain("--");
  }

  @Test
  void namesAndHeadersAreNeverReadAsHtml() throws IOException {
    byte[] bytes = Tones.bytes(trace -> 30);
    ByteBuffer.wrap(bytes).putFloat(bytes.length - 4, Float.NaN);
    review("<html><h1>big.sgy", bytes, "<html><h1>big header");
    assertThat(desktop.note(VERDICT, "NaN")).startsWith("<html><h1>big.sgy");
    assertThat(desktop.note("text header", "big")).startsWith("<html><h1>big header");
    assertThat(desktop.html()).doesNotContain("big");
    desktop.press("Open");
    desktop.trace("Input", 0);
    assertThat(desktop.html()).doesNotContain("big");
  }

  private static byte[] cutOff(byte[] whole) {
    return Arrays.copyOf(whole, whole.length - 100);
  }

  private static void review(String name, byte[] bytes, String header) throws IOException {
    ByteBuffer.wrap(bytes).put(header.getBytes(StandardCharsets.US_ASCII));
    desktop.menu("File", "Open…");
    desktop.choose(Files.write(folder.resolve(name), bytes));
  }
}
