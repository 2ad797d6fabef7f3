package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fit and the tuning curve on an example whose wavelet is a 30 Hz Ricker. */
class ThicknessViewerIT {
  @Test
  void showsTheFitOnThePickedTraceAndTheTuningCurve(@TempDir Path folder) throws Exception {
    try (RunningDesktop desktop = new RunningDesktop(folder.resolve("user"))) {
      desktop.trace("Peak Frequency", 0);
      desktop.menu("File", "Close Data");
      desktop.menu("File", "Open Example", "Two Interfaces");
      desktop.trace("Input", 0);
      desktop.menu("Analysis", "Thickness");
      desktop.enter("thickness --ricker", "30");

      // The bed thickens from 2 ms by 0.5 ms a trace.
      assertThat(greatest(desktop.trace("Thickness, 30 Hz Ricker", 14))).isCloseTo(9, within(0.1));
      // A drag that goes nowhere is a click, here within a thick bed.
      desktop.drag("Input", 0.75, 0.45, 0.75, 0.45);
      desktop.note("thickness summary", "Sure: ");
      double peak = greatest(desktop.curve("thickness fit", 0));
      assertThat(greatest(desktop.curve("thickness fit", 1))).isCloseTo(peak, within(0.03 * peak));
      assertThat(greatest(desktop.curve("thickness tuning", 0)))
          .isCloseTo(1 + 2 * Math.exp(-1.5), within(0.005));
    }
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
