package org.spectrace.desktop.workbench.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarningStripTest {
  @Test
  void aCountThatHasGrownIsShownOnce() {
    assertThat(
            WarningStrip.merged(
                List.of("a.sgy has 426 NaN samples."),
                List.of("a.sgy has 9 NaN samples.", "Showing 5 of 76 outputs.")))
        .containsExactly("a.sgy has 426 NaN samples.", "Showing 5 of 76 outputs.");
  }
}
