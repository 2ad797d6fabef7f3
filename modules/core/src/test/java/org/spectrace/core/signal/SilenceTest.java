package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Span;

class SilenceTest {
  private static List<Span> live(String picture) {
    float[] trace = new float[picture.length()];
    for (int i = 0; i < trace.length; i++) {
      trace[i] =
          switch (picture.charAt(i)) {
            case '#' -> -1000;
            case '~' -> 1e-4f;
            default -> 0;
          };
    }
    return Silence.liveStretches(trace, trace.length, 1e-6);
  }

  @Test
  void mutesGapsAndRoundingAreSilent() {
    assertThat(live("..##..~~~...#~.")).containsExactly(new Span(2, 4), new Span(12, 13));
    assertThat(live("....")).isEmpty();
  }

  @Test
  void zeroCrossingsAreLive() {
    assertThat(live(".#.#.......#.")).containsExactly(new Span(0, 13));
    assertThat(live("#")).containsExactly(new Span(0, 1));
  }
}
