package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Principal components of a window dragged on the examples, which have noise at S/N 1. */
class DrawnWindowIT {
  private static final String VERDICT = "pca verdict";

  @Test
  void showsTheScreeAndTheFirstComponentAndWarnsOnlyOfDip(@TempDir Path folder) throws Exception {
    try (RunningDesktop desktop = new RunningDesktop(folder.resolve("user"))) {
      desktop.trace("Peak Frequency", 0);
      desktop.menu("File", "Close Data");
      desktop.menu("File", "Open Example", "Flat Layers");
      desktop.note(VERDICT, "Drag a window");
      assertThat(desktop.trace("Removed", 0)).hasSameSizeAs(desktop.trace("Input", 0));
      desktop.drag("Input", 0.3, 0.15, 0.7, 0.9);
      String verdict = desktop.note(VERDICT, "live traces");
      assertThat(verdict).doesNotContain("not flat");

      // Of m traces that are half signal, the first eigenvalue is (m + 1)/2 and the rest near 1/2.
      int traces = Integer.parseInt(verdict.split(" ")[0]);
      double[] scree = desktop.curve("pca scree", 0);
      assertThat(traces).isBetween(30, 100);
      assertThat(scree).hasSize(10);
      assertThat(scree[0]).isCloseTo((traces + 1) / 2.0, withinPercentage(15));
      assertThat(scree[1]).isBetween(0.4, 1.0);

      // The first component keeps the signal's half of the input's power.
      assertThat(
              power(desktop.curve("pca first component", 0))
                  / power(desktop.curve("pca first component", 1)))
          .isCloseTo(0.5, within(0.08));

      desktop.menu("File", "Close Data");
      desktop.menu("File", "Open Example", "Anticline");
      desktop.note(VERDICT, "Drag a window");
      assertThat(desktop.trace("Removed", 0)).hasSameSizeAs(desktop.trace("Input", 0));
      desktop.drag("Input", 0.3, 0.15, 0.7, 0.9);
      assertThat(desktop.note(VERDICT, "live traces")).contains("not flat");
    }
  }

  private static double power(double[] trace) {
    return Arrays.stream(trace).map(value -> value * value).sum();
  }
}
