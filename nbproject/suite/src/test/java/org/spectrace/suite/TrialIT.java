package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Test on This Data, worked as a user would, on flat beds in noise. */
class TrialIT {
  @Test
  void showsWhatWasPlantedBesideWhatWasRecoveredAndSaysWhenThatIsNothing(@TempDir Path folder)
      throws Exception {
    new InProcess(folder).succeed("synth flat -o flat.sgy --snr 1");
    byte[] before = Files.readAllBytes(folder.resolve("flat.sgy"));
    try (RunningDesktop desktop =
        new RunningDesktop(folder.resolve("user"), folder.resolve("flat.sgy").toString())) {
      desktop.trace("Input", 0);
      desktop.menu("Analysis", "Thickness");
      desktop.enter("thickness --ricker", "33");
      desktop.menu("Analysis", "Test on This Data…");
      desktop.note("trial detail", "33 Hz Ricker");
      desktop.enter("channel --strength", "50");
      desktop.enter("channel --thickness", "16");
      desktop.note("trial headline", "shows a planted thickness down to");
      // In noise, the step finds beds of every thickness.
      desktop.note("trial detail", "may not stand out");
      double[] recovered = desktop.curve("profile thickness", 0);
      double[] planted = desktop.curve("profile thickness", 2);
      int axis =
          IntStream.range(0, planted.length)
              .filter(trace -> planted[trace] == 16)
              .findFirst()
              .orElseThrow();
      assertThat(recovered[axis]).isCloseTo(16, within(1.0));

      desktop.enter("channel --strength", "0.001");
      desktop.note("trial headline", "shows nothing here");
      desktop.enter("channel --width", "100000");
      desktop.note("trial headline", "make it narrower");
    }
    assertThat(folder.resolve("flat.sgy")).hasBinaryContent(before);
  }
}
