package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.spectrace.core.model.Span;

class FractionalShiftTest {
  @Property(seed = "4", tries = 60)
  void keepsItsErrorBound(
      @ForAll @DoubleRange(min = -1, max = 1) double fraction,
      @ForAll @DoubleRange(max = 0.6) double ofNyquist) {
    float[] tone = new float[60];
    for (int i = 0; i < tone.length; i++) {
      tone[i] = (float) Math.cos(Math.PI * ofNyquist * i);
    }
    float[] shifted = new float[60];
    new FractionalShift(fraction).apply(tone, new Span(10, 50), shifted);
    for (int i = 10; i < 50; i++) {
      assertThat((double) shifted[i])
          .isCloseTo(Math.cos(Math.PI * ofNyquist * (i + fraction)), within(1e-3));
    }
  }
}
