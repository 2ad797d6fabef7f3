package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways of showing a chain, on the middle inline of the channel model. */
class FrequencyWorkIT {
  /** Columns where the fill is 10 ms and 2 ms thick, and a sample within it. */
  private static final int AXIS = 0;

  private static final int BANK = 15;
  private static final int SAMPLE = 52;

  @Test
  void playsBlendsOverlaysAndSweepsAChainWithNoStep(@TempDir Path folder) throws Exception {
    Path cube = folder.resolve("channel.sgy");
    new InProcess(folder).succeed("synth channel -o channel.sgy");
    try (RunningDesktop desktop = new RunningDesktop(folder.resolve("user"), cube.toString())) {
      desktop.trace("Input", 0);
      slider(desktop);
      blend(desktop);

      desktop.menu("View", "Overlay");
      desktop.send("frequency", "slide", "overlay opacity", "80");
      assertTuned(desktop, "Amplitude at 30 Hz", 30);

      sweep(desktop);

      desktop.menu("View", "CMY Blend");
      desktop.trace("CMY Blend", 0);
      desktop.menu("Analysis", "Peak Frequency");
      assertThat(desktop.trace("Peak Frequency", BANK)[SAMPLE]).isPositive();
    }
  }

  private static void slider(RunningDesktop desktop) throws IOException {
    desktop.send("frequency", "press", "show Frequency Slider");
    String first = desktop.send("frequency", "shown", "Amplitude at .*");
    String range = desktop.send("frequency", "range", first);
    desktop.send("frequency", "press", "frequency play");
    desktop.send("frequency", "shown", "Amplitude at 6. Hz");
    desktop.send("frequency", "press", "frequency play");
    // The frequencies start at 5 Hz.
    desktop.send("frequency", "slide", "frequency slider", "25");
    assertTuned(desktop, "Amplitude at 30 Hz", 30);
    assertThat(desktop.send("frequency", "range", "Amplitude at 30 Hz"))
        .isEqualTo(range)
        .contains(":");
  }

  private static void blend(RunningDesktop desktop) throws IOException {
    desktop.menu("View", "RGB Blend");
    String low = desktop.send("frequency", "text", "blend frequency 1", ".+");
    String high = desktop.send("frequency", "text", "blend frequency 3", ".+");
    // The wavelet peaks at 40 Hz, and has a tenth of that amplitude at 8 and 88 Hz.
    assertThat(Double.parseDouble(low)).isBetween(8.0, 40.0);
    assertThat(Double.parseDouble(high)).isBetween(40.0, 88.0);
    desktop.enter("blend frequency 1", "900");
    assertThat(desktop.note("blend error", "Nyquist")).contains("250 Hz");
    desktop.enter("blend frequency 1", "45");
    assertTuned(desktop, "RGB Blend", 45);
    desktop.send("frequency", "press", "blend suggest");
    desktop.send("frequency", "text", "blend frequency 1", low);
  }

  private static void sweep(RunningDesktop desktop) throws IOException {
    desktop.menu("View", "Sweep");
    desktop.enter("sweep values", "1, 128, 200");
    assertTuned(desktop, "Window 200 ms", 30);
    assertThat(desktop.send("frequency", "range", "Window 200 ms"))
        .isEqualTo(desktop.send("frequency", "range", "Window 128 ms"))
        .contains(":");
    desktop.click("Window 200 ms");
    desktop.send("frequency", "text", "stft --window", "200");
  }

  /**
   * A bed with opposite reflections, Δt apart, scales the spectrum by sin(πfΔt). Near the wavelet's
   * peak, the window's smoothing hardly changes that.
   */
  private static void assertTuned(RunningDesktop desktop, String title, double frequency)
      throws IOException {
    assertThat(desktop.trace(title, AXIS)[SAMPLE] / desktop.trace(title, BANK)[SAMPLE])
        .isCloseTo(
            Math.sin(Math.PI * frequency * 0.010) / Math.sin(Math.PI * frequency * 0.002),
            withinPercentage(3));
  }
}
