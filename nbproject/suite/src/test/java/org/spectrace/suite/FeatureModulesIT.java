package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.suite.driver.DriverModule;

/** The desktop's features are modules, which can come and go without a loss of work. */
class FeatureModulesIT {
  private static final String TRACKING = "org.spectrace.desktop.tracking";

  @TempDir private Path folder;

  @Test
  void horizonsAndABlendSurviveASessionWithoutTheirModules() throws Exception {
    new InProcess(folder).succeed("synth channel -o lagged.sgy --inlines 11 --crosslines 21");
    Path user = Files.createDirectory(folder.resolve("user"));
    Path last = user.resolve("last.spectrace");
    Files.writeString(
        last, storedByFirstRelease().replace("\"view\":", "\"show\": \"rgb\", \"view\":"));
    for (String module :
        List.of(TRACKING, "org.spectrace.desktop.frequency", "org.spectrace.desktop.plugins")) {
      DriverModule.writeStatus(user, module, false);
    }
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      assertThat(desktop.trace("Input", 0)).hasSize(111);
      RunningDesktop.await(() -> Files.readString(last).contains("\"version\": 2"));
    }
    DriverModule.writeStatus(user, "org.spectrace.desktop.frequency", true);
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      assertThat(desktop.trace("RGB Blend", 0)).hasSize(111);
      DriverModule.writeStatus(user, "org.spectrace.desktop.plugins", true);
    }
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      desktop.menu("View", "Side by Side");
      for (boolean enabled : new boolean[] {true, false, true}) {
        DriverModule.writeStatus(user, TRACKING, enabled);
        desktop.send("loaded", TRACKING, Boolean.toString(enabled));
        assertThat(desktop.trace(enabled ? "Time of bed" : "Input", 0)).hasSize(enabled ? 11 : 111);
      }
      assertThat(desktop.trace("Time of bed", 0)).containsOnly(104);
    }
  }

  @Test
  void onlyTheTabInSightIsComputedAndAClosedSplitStaysClosed() throws Exception {
    new InProcess(folder).succeed("synth channel -o lagged.sgy --inlines 11 --crosslines 21");
    Path user = Files.createDirectory(folder.resolve("user"));
    Path last = user.resolve("last.spectrace");
    // Computing this tab would bring up a refusal.
    String refused =
        "{\"chain\": \"stft --window -1 peak-frequency\", \"settings\": {}, \"current\": false}";
    Files.writeString(
        last,
        storedByFirstRelease()
            .replace("\"tabs\": [", "\"tabs\": [" + refused + ", " + refused + ","));
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      desktop.trace("Time of bed", 0);
      assertThat(desktop.send("dialogs")).isEqualTo("[]");
      desktop.menu("View", "Section and Map");
      desktop.trace("Input", 0);
      desktop.menu("Window", "Close Window");
      RunningDesktop.await(() -> Files.readString(last).contains("tab.closed"));
      desktop.send("frequency", "text", "horizon --horizon-shift", ".*");
    }
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      desktop.trace("Time of bed", 0);
      assertThat(desktop.send("titles")).doesNotContain("Input");
    }
  }

  private static String storedByFirstRelease() throws IOException {
    return Files.readString(
        Path.of(System.getProperty("spectrace.root"), "test-data/release-1.0.0/lagged.spectrace"));
  }
}
