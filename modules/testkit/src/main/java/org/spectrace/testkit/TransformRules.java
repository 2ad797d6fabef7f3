package org.spectrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spectrace.testkit.RuleData.INTERVAL;

import java.util.Arrays;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Transform;
import org.spectrace.testkit.PlaneProbe.Part;

/** The rules that only transforms have: frequencies, ends, scale and phase. */
record TransformRules(Transform transform, String options, double tolerance) {
  private static final int COUNT = 400;

  /** In Hz, and on no usual FFT bin. */
  private static final double TONE = 31.7;

  /** Room for what a window lets through from a tone's negative frequency. */
  private static final double LEAKAGE = 0.02;

  void check(boolean linear) {
    evaluatesExactlyTheFrequenciesAsked();
    assertThatThrownBy(() -> read(Part.AMPLITUDE, new float[COUNT], "126"), "above Nyquist")
        .isInstanceOf(InputException.class)
        .hasMessageContaining("125 Hz");
    // An energy distribution may fold back what it spreads past the ends, or scale by the length.
    if (linear) {
      seesZerosBeyondTheEnds();
      readsAUnitCosine();
    }
  }

  private void evaluatesExactlyTheFrequenciesAsked() {
    float[] noise = Signals.noise(COUNT, 6);
    float[][] close = read(Part.AMPLITUDE, noise, "31.69,31.7,31.71");
    assertThat(
            Signals.greatestDifference(close[1], close[0])
                * Signals.greatestDifference(close[1], close[2]))
        .as("change between frequencies that share an FFT bin")
        .isPositive();
    assertThat(Signals.greatestDifference(read(Part.AMPLITUDE, noise, "12,31.7,55")[1], close[1]))
        .as("change at one frequency with the others asked for")
        .isLessThanOrEqualTo(LEAKAGE * Floats.peak(close[1], 0, COUNT));

    float[][] tone = read(Part.AMPLITUDE, Signals.cosine(COUNT, INTERVAL, TONE), "29.7,31.7,33.7");
    assertThat(tone[1][COUNT / 2])
        .as("amplitude at a tone's own frequency")
        .isGreaterThan(Math.max(tone[0][COUNT / 2], tone[2][COUNT / 2]));
  }

  private void seesZerosBeyondTheEnds() {
    int added = 100;
    float[] noise = Signals.noise(COUNT, 7);
    float[] plain = read(Part.ENERGY, noise, "31.7")[0];
    float[] padded =
        read(Part.ENERGY, RuleData.embedded(noise, added, COUNT + 2 * added), "31.7")[0];
    assertThat(Signals.greatestDifference(Arrays.copyOfRange(padded, added, added + COUNT), plain))
        .as("change when zeros are added beyond the ends")
        .isLessThanOrEqualTo(tolerance * Floats.peak(plain, 0, COUNT));
  }

  private void readsAUnitCosine() {
    float[] cosine = Signals.cosine(COUNT, INTERVAL, TONE);
    assertThat((double) read(Part.AMPLITUDE, cosine, "31.7")[0][COUNT / 2])
        .as("amplitude of a unit cosine")
        .isCloseTo(1, within(LEAKAGE));
    if (transform.capabilities().contains(Capability.PHASE)) {
      float[] real = read(Part.REAL, cosine, "31.7")[0];
      float[] imaginary = read(Part.IMAGINARY, cosine, "31.7")[0];
      for (int i = COUNT / 2; i < COUNT / 2 + 8; i++) {
        double phase = 2 * Math.PI * TONE * i * INTERVAL / 1000;
        assertThat(Math.IEEEremainder(Math.atan2(imaginary[i], real[i]) - phase, 2 * Math.PI))
            .as("radians from a cosine's phase at the output sample")
            .isCloseTo(0, within(LEAKAGE));
      }
    }
  }

  /** The plane as {@code [frequency][sample]}. */
  private float[][] read(Part part, float[] trace, String frequencies) {
    Chain chain = Chain.parse(transform.id() + " " + options + " probe --at " + frequencies);
    Analysis analysis =
        Analysis.plan(
            MemoryVolume.line(INTERVAL, trace),
            chain,
            Runs.steps().and(transform).and(new PlaneProbe(part)));
    return Arrays.stream(RuleData.run(analysis)).map(row -> row[0]).toArray(float[][]::new);
  }
}
