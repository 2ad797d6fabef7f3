package org.spectrace.attributes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class AmplitudeTest {
  private final Volume tones =
      MemoryVolume.line(
          2, Signals.mix(3, Signals.cosine(500, 2, 22.5), 0.5, Signals.cosine(500, 2, 70)));

  @Test
  void readsEachToneAtFrequenciesOffTheTransformsGrid() {
    float[][][] results =
        Runs.all(tones, "reference --window 400 --freqs 10:20 amplitude --at 70,22.5");
    assertThat(results[0][0][250]).isCloseTo(3, within(1e-3f));
    assertThat(results[1][0][250]).isCloseTo(0.5f, within(1e-3f));
  }

  @Test
  void namesAnOutputForEachOfTheTransformsFrequencies() {
    assertThat(Runs.plan(tones, "reference --freqs 22.5,30 amplitude").outputs())
        .extracting(Output::name)
        .containsExactly("amplitude-22.5hz", "amplitude-30hz");
  }
}
