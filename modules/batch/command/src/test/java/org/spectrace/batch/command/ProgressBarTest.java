package org.spectrace.batch.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void givesShareRateAndTimeLeft() {
    assertThat(ProgressBar.status(2500, 10_000, 1250)).isEqualTo("25%, 2 traces/s, 1:02:30 left");
  }
}
