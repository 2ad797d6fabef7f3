package org.spectrace.filters.atrous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class AtrousTest {
  private static float[] atrous(float[] trace, String options) {
    return Runs.onTrace(4, trace, "atrous " + options)[0];
  }

  private static float[] spike(int count, int sample) {
    return Signals.of(count, 1, i -> i == sample ? 1 : 0);
  }

  @Test
  void filtersMeetTheirDefiningEquations() {
    double root3 = Math.sqrt(3);
    assertThat(Daubechies.DB2.lowPass())
        .containsExactly(
            DoubleStream.of(1 + root3, 3 + root3, 3 - root3, 1 - root3)
                .map(tap -> tap / Math.sqrt(32))
                .toArray(),
            within(1e-14));
    for (Daubechies wavelet : Daubechies.values()) {
      double[] h = wavelet.lowPass();
      assertThat(Arrays.stream(h).sum()).isCloseTo(Math.sqrt(2), within(1e-12));
      for (int lag = 0; lag < h.length; lag += 2) {
        int apart = lag;
        assertThat(IntStream.range(lag, h.length).mapToDouble(n -> h[n] * h[n - apart]).sum())
            .isCloseTo(lag == 0 ? 1 : 0, within(1e-12));
      }
    }
  }

  @Test
  void matchesTheReferenceTrace() {
    PublicData.assertMatchesReference(
        atrous(PublicData.reference("input"), ""), "atrous_db2_detail1", 1e-4);
  }

  /** The bank is a tight frame: each band, filtered backwards and halved per level, adds up. */
  @ParameterizedTest
  @CsvSource({"db1,classic", "db2,classic", "db9,classic", "db20,classic", "db2,zero", "db5,zero"})
  void theBandsReconstructTheInput(String wavelet, String phase) {
    float[] input = Signals.noise(1001, 5);
    float[] sum = new float[input.length];
    for (int band = 1; band <= 4; band++) {
      int level = Math.min(band, 3);
      String options =
          "--wavelet "
              + wavelet
              + " --phase "
              + phase
              + " --level "
              + level
              + (band > 3 ? " --band approximation" : "");
      sum =
          Signals.mix(
              1,
              sum,
              Math.pow(2, -level),
              reversed(atrous(reversed(atrous(input, options)), options)));
    }
    // A skewed band is not its own mirror image, so the ends would need samples beyond the trace.
    int margin = phase.equals("classic") ? 250 : 0;
    assertThat(Arrays.copyOfRange(sum, margin, 1001 - margin))
        .containsExactly(Arrays.copyOfRange(input, margin, 1001 - margin), within(2e-6f));
  }

  private static float[] reversed(float[] trace) {
    return Signals.of(trace.length, 1, i -> trace[trace.length - 1 - (int) i]);
  }

  @ParameterizedTest
  @CsvSource({"db1,1", "db2,1", "db2,4", "db20,1", "db20,3"})
  void aSpikeKeepsItsTime(String wavelet, int level) {
    for (String band : List.of("detail", "approximation")) {
      String options = "--wavelet " + wavelet + " --level " + level + " --band " + band;
      float[] zero = atrous(spike(801, 400), options);
      assertThat(Signals.indexOfMax(zero)).isEqualTo(400);
      assertThat(zero).containsExactly(reversed(zero), within(1e-7f));
      float[] classic = atrous(spike(801, 400), options + " --phase classic");
      assertThat(
              IntStream.range(0, 801).mapToDouble(i -> (i - 400.0) * classic[i] * classic[i]).sum())
          .as("the centre of its unit energy")
          .isCloseTo(0, within(0.5 + 1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'',7",
    "--wavelet db1,51",
    "--wavelet db3,12",
    "--phase classic,3",
    "--phase classic --level 7,330"
  })
  void aMuteStaysExactlyZeroBeyondTheFiltersSpread(String options, int spread) {
    float[] trace = Signals.noise(1000, 2);
    Arrays.fill(trace, 0, 500, 0);
    assertThat(Arrays.copyOf(atrous(trace, options), 500 - spread)).containsOnly(0f);
  }

  @Test
  void theDeepestApproximationIsTheMean() {
    assertThat(atrous(new float[] {1, 2, 6}, "--level 32 --band approximation"))
        .containsExactly(new float[] {3 << 16, 3 << 16, 3 << 16}, within(0.1f));
  }

  @Test
  void warnsOfABandWithoutSignal() {
    Volume smooth =
        MemoryVolume.line(1, Signals.of(300, 1, time -> Signals.ricker(25, time - 150)));
    assertThat(Runs.plan(smooth, "atrous").warnings()).isEmpty();
    assertThat(Runs.plan(smooth, "atrous --wavelet db20").warnings())
        .singleElement()
        .asString()
        .contains("Detail 1", "rounding error");
  }
}
