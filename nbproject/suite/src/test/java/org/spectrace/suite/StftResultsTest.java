package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.models.Layers;
import org.spectrace.models.TwoInterfaces;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** The STFT and its attributes together, against independent and published results. */
class StftResultsTest {
  private static final String PAPERS_STFT =
      IntStream.rangeClosed(0, 32)
          .mapToObj(k -> Numbers.exact(k / 0.065))
          .collect(
              Collectors.joining(
                  ",",
                  "stft --window 65 --taper boxcar --freqs ",
                  " peak-frequency --refine none"));

  private static float[] onReferenceTrace(String attribute) {
    return Runs.onTrace(
        4, PublicData.reference("input"), "stft --window 128 --freqs 5:80:1 " + attribute)[0];
  }

  @Test
  void amplitudesMatchTheReferenceTrace() {
    PublicData.assertMatchesReference(
        onReferenceTrace("amplitude --at 30"), "stft_amplitude_30hz", 1e-4);
    PublicData.assertMatchesReference(
        onReferenceTrace("peak-amplitude --refine none"), "stft_peak_amplitude", 1e-4);
  }

  @Test
  void phaseAndDelayMatchTheReferenceTraceAtEverySample() {
    float[] phase = onReferenceTrace("phase --at 30");
    float[] delay = onReferenceTrace("phase-gradient --at 30");
    float[] expectedPhase = PublicData.reference("stft_phase_30hz_deg");
    float[] expectedDelay = PublicData.reference("stft_delay_30hz_ms");
    for (int i = 0; i < phase.length; i++) {
      assertThat(Math.IEEEremainder(phase[i] - expectedPhase[i], 360)).isCloseTo(0, within(0.01));
      assertThat(delay[i])
          .isCloseTo(expectedDelay[i], within(0.01f + 1e-3f * Math.abs(expectedDelay[i])));
    }
  }

  @Test
  void peakFrequencyMatchesTheReferenceTraceWhereverThereIsOnePeak() {
    float[] actual = onReferenceTrace("peak-frequency --refine none");
    float[] expected = PublicData.reference("stft_peak_frequency");
    float[][] exact =
        Runs.onTrace(4, PublicData.reference("input"), "reference --freqs 5:80:1 amplitude");
    for (int i = 0; i < actual.length; i++) {
      if (actual[i] != expected[i]) {
        assertThat(exact[(int) actual[i] - 5][i])
            .isCloseTo(exact[(int) expected[i] - 5][i], withinPercentage(2e-4));
      }
    }
  }

  @Test
  void oppositeSpikesTenMillisecondsApartPeakAtFiftyHertzAndItsOddMultiples() {
    SyntheticModel model = new TwoInterfaces();
    Map<String, String> options = Map.of("wavelet", "spike", "thickness", "10", "interval", "1");
    float[][][] peaks =
        Runs.all(
            model.build(Values.of(model.declaration().parameters(), options)),
            "stft --window 64 --taper boxcar --freqs 0:300 peak-frequency --band 0:100 peak-frequency --band 100:200 peak-frequency --band 200:300");
    assertThat(Arrays.stream(peaks).map(peak -> Math.round(peak[0][105])))
        .containsExactly(50, 150, 250);
  }

  @Test
  void layersPeakWhereThePaperSays() {
    float[] layers = new Layers().build(Values.NONE).trace(0);
    float[] lone = Signals.of(301, 1, time -> Signals.ricker(30, time - 150));
    assertThat(Math.round(Runs.onTrace(1, layers, PAPERS_STFT)[0][106])).isEqualTo(15);
    assertThat(Math.round(Runs.onTrace(1, lone, PAPERS_STFT)[0][150])).isEqualTo(31);

    float[] inBand = Runs.onTrace(1, layers, PAPERS_STFT + " --band 46:77")[0];
    assertThat(IntStream.of(106, 136, 172).map(midBed -> Math.round(inBand[midBed])))
        .containsExactly(62, 46, 46);
  }
}
