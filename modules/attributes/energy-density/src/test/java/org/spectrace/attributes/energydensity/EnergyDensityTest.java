package org.spectrace.attributes.energydensity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class EnergyDensityTest {
  @Test
  void isTheSquareOfEachTonesAmplitude() {
    float[] tones = Signals.mix(3, Signals.cosine(500, 2, 22.5), 0.5, Signals.cosine(500, 2, 70));
    float[][] energy = Runs.onTrace(2, tones, "reference --window 400 energy-density --at 22.5,70");
    assertThat(energy[0][250]).isCloseTo(9, within(0.01f));
    assertThat(energy[1][250]).isCloseTo(0.25f, within(0.001f));
  }
}
