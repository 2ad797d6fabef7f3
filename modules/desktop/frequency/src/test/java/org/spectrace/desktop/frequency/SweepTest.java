package org.spectrace.desktop.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;

class SweepTest {
  private static final Output AMPLITUDE =
      new Output("amplitude", "Amplitude", Unit.NONE, Output.Scale.MAGNITUDE, List.of());

  @Test
  void sharesOneRangeThatSilenceAndARefusedValueDoNotSpoil() {
    List<String> levels = List.of("0.25", "bad", "0", "0.5");
    List<Chain> variants =
        levels.stream().map(level -> Chain.of(StepCall.of("toy").with("level", level))).toList();

    Sweep sweep = Sweep.compute(variants, levels, SweepTest::constant, Progress.NONE);

    Map<Integer, Section> sections = sweep.sections(0, 100);
    assertThat(sections).containsOnlyKeys(0, 2, 3);
    assertThat(sections.values())
        .allSatisfy(section -> assertThat(section.range()).contains(new ColourRange(0, 0.5)));
    assertThat(sweep.refusal(1)).isEqualTo("bad: Not a number.");
  }

  @Test
  void thinsFrequenciesEvenlyToWhatFits() {
    double[] all = {5, 6, 7, 8, 9, 10, 11};

    assertThat(FrequencyFrames.thinned(all, 7)).containsExactly(all);
    assertThat(FrequencyFrames.thinned(all, 3)).containsExactly(5, 8, 11);
    assertThat(FrequencyFrames.thinned(all, 1)).containsExactly(5);
  }

  private static List<Section> constant(Chain chain, Progress progress) {
    double level =
        Numbers.parse(chain.calls().get(0).options().get("level"))
            .orElseThrow(() -> new InputException("Not a number."));
    Ruler one = Ruler.of(Sampling.inTime(1, 4));
    return List.of(Section.of(AMPLITUDE, Domain.TIME, one, one, new float[][] {{(float) level}}));
  }
}
