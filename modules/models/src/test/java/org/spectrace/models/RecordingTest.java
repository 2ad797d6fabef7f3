package org.spectrace.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.testkit.Signals;

class RecordingTest {
  private static Volume build(SyntheticModel model, Map<String, String> options) {
    return model.build(Values.of(model.declaration().parameters(), options));
  }

  private static double meanSquare(Volume volume, Volume less) {
    return IntStream.range(0, volume.geometry().traceCount())
        .mapToObj(
            trace ->
                Signals.mix(
                    1, volume.trace(trace), volume.equals(less) ? 0 : -1, less.trace(trace)))
        .flatMapToDouble(
            trace -> IntStream.range(0, trace.length).mapToDouble(i -> trace[i] * trace[i]))
        .average()
        .orElseThrow();
  }

  @Test
  void theWedgeIsTwoRickersThatPartByTheTravelTime() {
    float[] expected =
        Signals.of(
            151,
            2,
            time -> Signals.ricker(25, time - 100) / 41 + Signals.ricker(25, time - 120) / 43);
    assertThat(Signals.greatestDifference(build(new Wedge(), Map.of()).trace(21), expected))
        .isLessThan(1e-8);
  }

  @Test
  void signalToNoiseIsARatioOfPowers() {
    Volume clean = build(new Wedge(), Map.of());
    Volume noisy = build(new Wedge(), Map.of("snr", "4"));
    assertThat(meanSquare(clean, clean) / meanSquare(noisy, clean))
        .isCloseTo(4, withinPercentage(4));
  }

  @Test
  void noiseInDecibelsIsRmsOverThePeak() {
    Volume noisy = build(new Wedge(), Map.of("noise", "-20"));
    assertThat(Math.sqrt(meanSquare(noisy, build(new Wedge(), Map.of()))))
        .isCloseTo(0.1 * (1.0 / 41 + 1.0 / 43), withinPercentage(2));
  }

  @Test
  void theSeedFixesTheNoise() {
    float[] first = build(new Layers(), Map.of("snr", "1")).trace(3);
    assertThat(build(new Layers(), Map.of("snr", "1")).trace(3)).isEqualTo(first);
    assertThat(build(new Layers(), Map.of("snr", "1", "seed", "2")).trace(3)).isNotEqualTo(first);
  }

  @Test
  void refusesAWaveletThatWouldAlias() {
    assertThatThrownBy(() -> build(new Wedge(), Map.of("frequency", "200")))
        .hasMessageContaining("125 Hz");
  }
}
