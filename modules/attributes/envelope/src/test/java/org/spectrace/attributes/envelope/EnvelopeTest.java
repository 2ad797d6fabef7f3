package org.spectrace.attributes.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

class EnvelopeTest {
  private static float[] envelope(float[] trace) {
    return Runs.onTrace(4, trace, "envelope")[0];
  }

  @Test
  void recoversTheModulationOfATone() {
    DoubleUnaryOperator bell = time -> 3 * Math.exp(-Math.pow((time - 600) / 100, 2));
    float[] trace = Signals.of(300, 4, time -> bell.applyAsDouble(time) * Math.sin(0.25 * time));
    assertThat(envelope(trace)).containsExactly(Signals.of(300, 4, bell), within(1e-5f));
  }

  @Test
  void aMuteIsZero() {
    float[] trace = Signals.noise(300, 1);
    Arrays.fill(trace, 0, 50, 0);
    float[] envelope = envelope(trace);
    assertThat(Arrays.copyOf(envelope, 50)).containsOnly(0f);
    assertThat(Arrays.copyOfRange(envelope, 50, 300)).doesNotContain(0f);
  }

  @Test
  void matchesTheReferenceTrace() {
    PublicData.assertMatchesReference(envelope(PublicData.reference("input")), "envelope", 1e-2);
  }
}
