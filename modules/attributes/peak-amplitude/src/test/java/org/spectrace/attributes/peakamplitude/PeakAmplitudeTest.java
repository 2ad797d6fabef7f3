package org.spectrace.attributes.peakamplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class PeakAmplitudeTest {
  @Test
  void readsTheStrongestToneInTheBand() {
    float[] tones = Signals.mix(3, Signals.cosine(400, 4, 20.5), 2, Signals.cosine(400, 4, 60));
    float[][] peaks =
        Runs.onTrace(4, tones, "reference --window 300 peak-amplitude peak-amplitude --band 40:80");
    assertThat(peaks[0][200]).isCloseTo(3, within(0.005f));
    assertThat(peaks[1][200]).isCloseTo(2, within(0.005f));
  }

  @Test
  void amplitudesWhoseSquaresOverflowAreKept() {
    float[] tone = Signals.cosine(400, 4, 30);
    float[] peak =
        Runs.onTrace(4, Signals.mix(1e30, tone, 0, tone), "reference --window 400 peak-amplitude")[
            0];
    assertThat(peak[200]).isCloseTo(1e30f, withinPercentage(0.1));
  }
}
