package org.spectrace.desktop.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TracePlan;

class SweptParameterTest {
  private static final DataShape DATA = DataShape.TYPICAL;
  private static final Chain CHAIN = Chain.of(StepCall.of("toy"), StepCall.of("missing"));
  private static final Steps STEPS = Steps.of(new Toy());

  private static final class Toy implements Filter {
    @Override
    public Declaration declaration() {
      return Declaration.of("toy", "Toy", "Has every kind of parameter.")
          .withParameters(
              Parameter.decimal("window", "Window", 0, 1e6).in(Unit.TIME).byDefault(128.0),
              Parameter.decimal("gate", "Gate", 0, 1e6).in(Unit.TIME),
              Parameter.decimal("fit", "Fit", 0.2, 1).byDefault(0.6),
              Parameter.whole("level", "Level", 1, 4).byDefault(1),
              Parameter.whole("traces", "Traces", 3, 101).byDefault(11),
              Parameter.range("band", "Band", 0, 1e9)
                  .in(Unit.FREQUENCY)
                  .byDefault(new Range(40, 100)),
              Parameter.flag("fast", "Fast"));
    }

    @Override
    public TracePlan plan(Setup setup) {
      throw new UnsupportedOperationException("Only the declaration is read");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          window | 32, 64, 96, 128, 192, 256
          gate   | 16, 32, 48, 64, 96, 128
          fit    | 0.2, 0.3, 0.45, 0.6, 0.9, 1
          level  | 1, 2, 3, 4
          traces | 3, 7, 9, 11, 17, 23
          band   | 20:50; 30:75; 40:100; 50:125
          """)
  void offersValuesAboutTheOneInForceWithinTheLimitsAndReadsThemBack(String name, String expected) {
    SweptParameter parameter = named(name);
    List<String> values = parameter.usualValues(CHAIN, DATA);

    assertThat(parameter.format(values)).isEqualTo(expected);
    assertThat(parameter.parse(expected, DATA)).isEqualTo(values);
  }

  @Test
  void listsNumbersAloneAndTellsRepeatedStepsApart() {
    List<SweptParameter> all = SweptParameter.of(CHAIN.then(StepCall.of("toy")), STEPS);

    assertThat(all).map(SweptParameter::key).hasSize(12).doesNotHaveDuplicates();
    assertThat(all.get(6).setIn(CHAIN.then(StepCall.of("toy")), "64"))
        .hasToString("toy missing toy --window 64");
  }

  @Test
  void readsASteppedRangeAndRefusesWhatCannotBeShown() {
    assertThat(named("window").parse("40:120:40", DATA)).containsExactly("40", "80", "120");
    assertThatThrownBy(() -> named("window").parse("1:100", DATA))
        .hasMessageContaining("at most 16");
    assertThatThrownBy(() -> named("level").parse("1.5", DATA))
        .hasMessage("Level takes a whole number from 1 to 4, not '1.5'.");
    assertThatThrownBy(() -> named("band").parse("10:200", DATA)).hasMessageContaining("Nyquist");
  }

  private static SweptParameter named(String name) {
    return SweptParameter.of(CHAIN, STEPS).stream()
        .filter(parameter -> parameter.key().equals("toy --" + name))
        .findFirst()
        .orElseThrow();
  }
}
