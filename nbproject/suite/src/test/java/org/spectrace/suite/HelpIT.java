package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual in the assembled application. */
class HelpIT {
  @Test
  void theManualOpensAndIsSearchedAndFollowed(@TempDir Path folder) throws Exception {
    try (RunningDesktop desktop = new RunningDesktop(folder)) {
      desktop.trace("Input", 0);
      desktop.send("help", "f1");
      // The first tab shows peak frequency.
      assertThat(desktop.send("help", "top", "Attributes")).contains("peak-frequency");

      desktop.menu("Help", "Manual");
      desktop.send("help", "top", "Tutorial");
      assertThat(desktop.send("help", "fits")).as("the pictures fit the width").isEqualTo("true");

      desktop.enter("help search", "prewhitening");
      desktop.send("help", "follow", "frequencies.md#spectral-balancing");
      assertThat(desktop.send("help", "top", "Spectral balancing")).contains("--prewhitening");

      desktop.menu("View", "Dark Theme");
      desktop.press("Back");
      desktop.send("help", "top", "Search for “prewhitening”");
      desktop.press("Forward");
      desktop.send("help", "top", "Spectral balancing");
    }
  }
}
