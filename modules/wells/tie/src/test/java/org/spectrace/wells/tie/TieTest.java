package org.spectrace.wells.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Well;

class TieTest {
  private static final ModelWell MODEL = new ModelWell(1, 600, 6);

  private static Tie tie(Well well, float[] trace, Map<String, String> options) {
    return Tie.of(well, ModelWell.volume(trace), options, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "12.4, 60", "-27.7, -120", "5, 179"})
  void findsTheShiftThePhaseAndTheWavelet(double shift, double phase) {
    Tie tie = tie(MODEL.well(), MODEL.trace(phase, time -> time + shift), Map.of());
    assertThat(tie.ricker()).isCloseTo(ModelWell.FREQUENCY, within(2.0));
    assertThat(tie.match().correlation()).isGreaterThan(0.99);
    assertThat(tie.match().shift()).isCloseTo(shift, within(0.3));
    assertThat(Math.IEEEremainder(tie.match().phase() - phase, 360)).isCloseTo(0, within(3.0));
    assertThat(tie.verdict()).startsWith("Model ties:");
    ExtractedWavelet wavelet = tie.wavelet();
    double peak = 0;
    for (int i = 0; i < wavelet.size(); i++) {
      peak = Math.max(peak, Math.abs(ModelWell.wavelet(wavelet.time(i), phase)));
    }
    for (int i = 0; i < wavelet.size(); i++) {
      assertThat(wavelet.amplitude(i))
          .isCloseTo(ModelWell.wavelet(wavelet.time(i), phase) / peak, within(0.06));
    }
  }

  @Test
  void aHeldPhaseIsKeptAndLowersChance() {
    float[] trace = MODEL.trace(0, time -> time + 8);
    Tie held = tie(MODEL.well(), trace, Map.of("phase", "0"));
    assertThat(held.match().phase()).isZero();
    assertThat(held.match().shift()).isCloseTo(8, within(0.1));
    assertThat(held.chance()).isLessThan(tie(MODEL.well(), trace, Map.of()).chance());
  }

  @Test
  void anchorsStretchTheSyntheticAndRaiseChance() {
    float[] trace = MODEL.trace(0, time -> 200 + 1.125 * (time - 200));
    Map<String, String> options = Map.of("ricker", "30", "time", "220:780");
    Tie plain = tie(MODEL.well(), trace, options);
    Alignment anchors = new Alignment(0, List.of(new CheckShot(200, 200), new CheckShot(800, 875)));
    Tie stretched = tie(MODEL.well().with(anchors), trace, options);
    assertThat(plain.match().correlation()).isLessThan(0.8);
    assertThat(stretched.match().correlation()).isGreaterThan(0.99);
    assertThat(stretched.chance()).isGreaterThan(plain.chance());
    assertThat(stretched.intervals().get(0).before()).isCloseTo(2000, within(1.0));
    assertThat(stretched.intervals().get(0).after()).isCloseTo(2000 / 1.125, within(1.0));
    assertThat(stretched.warnings()).anyMatch(sentence -> sentence.contains("1778 m/s (-11%)"));
    assertThatThrownBy(() -> stretched.anchoredAt(new CheckShot(500, 900)))
        .hasMessageContaining("cannot pass another");
  }

  @Test
  void spikesAndGapsReflectNothing() {
    Well well = MODEL.well();
    Log sonic = well.logs().get(0);
    double[] depths = new double[sonic.size()];
    double[] values = new double[sonic.size()];
    for (int i = 0; i < depths.length; i++) {
      depths[i] = sonic.depth(i);
      values[i] = i > 1000 && i < 1200 ? Double.NaN : i % 97 < 2 && i > 9 ? 900 : 500;
    }
    Well spoilt =
        new Well(
            well.name(),
            well.head(),
            0,
            well.trajectory(),
            List.of(new Log("DT", "us/m", "", depths, values), well.logs().get(1)),
            well.chosen(),
            List.of(),
            List.of(),
            well.overburden(),
            Alignment.NONE);
    assertThat(tie(spoilt, MODEL.trace(0, time -> time), Map.of()).match().correlation())
        .isGreaterThan(0.99);
  }

  @Test
  void whatCannotBeComparedGetsASentence() {
    float[] trace = MODEL.trace(0, time -> time);
    assertThatThrownBy(() -> tie(MODEL.well(), trace, Map.of("time", "0:150")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("run from 200 to 800 ms, the window from 0 to 150 ms");
    assertThatThrownBy(() -> tie(MODEL.well(), new float[300], Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is dead");
  }
}
