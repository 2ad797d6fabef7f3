package org.spectrace.transforms.stft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectrace.core.model.InputException;
import org.spectrace.core.signal.Taper;
import org.spectrace.testkit.PlaneProbe;
import org.spectrace.testkit.Signals;

class StftTest {
  @ParameterizedTest
  @EnumSource(Taper.class)
  void equalsItsDefiningSumUpToBothEnds(Taper taper) {
    float[] trace = Signals.noise(1000, 5);
    String options = " --window 100 --taper " + taper + " --freqs 0,3.3,17:71:9,125";
    for (PlaneProbe.Part part : List.of(PlaneProbe.Part.REAL, PlaneProbe.Part.IMAGINARY)) {
      float[][] actual = PlaneProbe.read(part, 4, trace, "stft" + options);
      float[][] expected = PlaneProbe.read(part, 4, trace, "reference" + options);
      for (int row = 0; row < expected.length; row++) {
        assertThat(Signals.greatestDifference(actual[row], expected[row])).isLessThan(2e-6);
      }
    }
  }

  @Test
  void aUnitCosineReadsOneBetweenFftBins() {
    float[][] plane =
        PlaneProbe.read(
            PlaneProbe.Part.AMPLITUDE,
            2,
            Signals.cosine(500, 2, 41.37),
            "stft --window 300 --freqs 41.37");
    assertThat(plane[0][250]).isCloseTo(1, within(1e-4f));
  }

  @ParameterizedTest
  @CsvSource({"0.1, -0.1, 10", "0.2, 0.1, 14", "-0.05, 0.15, 6"})
  void aBoxcarOnTwoSpikesGivesTheTwoInterfaceFormulas(double top, double base, int apart) {
    float[] trace = new float[200];
    trace[100] = (float) top;
    trace[100 + apart] = (float) base;
    String chain = "stft --window 64 --taper boxcar --freqs 5:245:10";
    float[][] energy = PlaneProbe.read(PlaneProbe.Part.ENERGY, 1, trace, chain);
    float[][] slope = PlaneProbe.read(PlaneProbe.Part.PHASE_SLOPE, 1, trace, chain);
    for (int row = 0; row < energy.length; row++) {
      double cosine = Math.cos(2 * Math.PI * (5 + 10 * row) * apart / 1000);
      double power = top * top + base * base + 2 * top * base * cosine;
      assertThat(energy[row][100] * Math.pow(65 / 2.0, 2)).isCloseTo(power, withinPercentage(1e-3));
      assertThat(-slope[row][100] * 1000 / (2 * Math.PI))
          .isCloseTo(apart * (top * base * cosine + base * base) / power, within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--freqs 5:200:1 | stay at or below 125 Hz",
        "--window 2 | too short for data sampled at 4 ms; give 8 to 65536 ms",
        "--window 70000 | too long",
        "--window 60000 --freqs 0:125:0.05 | limit of 8000000",
        "--taper square | one of hann, hamming, blackman, tukey, gaussian, boxcar"
      })
  void refusesWhatCannotWork(String options, String reason) {
    assertThatThrownBy(
            () -> PlaneProbe.read(PlaneProbe.Part.ENERGY, 4, new float[10], "stft " + options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
