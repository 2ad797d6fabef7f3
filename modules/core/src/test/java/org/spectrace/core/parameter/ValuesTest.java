package org.spectrace.core.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

class ValuesTest {
  private static final Parameter<Series> AT =
      Parameter.series("at", "At", 0, 1e9).in(Unit.FREQUENCY);
  private static final Parameter<Double> WINDOW =
      Parameter.decimal("window", "Window", 1, 900).defaultFor(data -> data.time(128));
  private static final Parameter<Integer> COUNT =
      Parameter.whole("count", "Count", 1, 9).byDefault(3);
  private static final Parameter<Range> BAND = Parameter.range("band", "Band", 0, 500);
  private static final Parameter<Boolean> STEER = Parameter.flag("steer", "Steer");
  private static final List<Parameter<?>> ALL = List.of(AT, WINDOW, COUNT, BAND, STEER);

  @Test
  void aRangeIncludesBothEndsAndStepsInDecimals() {
    assertThat(Series.parse("0.1:0.4:0.1").values()).containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(Series.parse("50, 20:22,20").values()).containsExactly(20, 21, 22, 50);
    assertThat(Series.parse("15.3846154:76.923:15.3846154").values()).hasSize(5).endsWith(76.923);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 32", "1, 128", "4, 128", "8, 256"})
  void defaultsFollowTheSampling(double interval, double window) {
    Values values = Values.of(ALL, Map.of(), new DataShape(Sampling.inTime(10, interval), false));
    assertThat(values.get(WINDOW)).isEqualTo(window);
    assertThat(values.find(BAND)).isEmpty();
    assertThat(values.asText()).containsOnlyKeys("window", "count");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at | 126 | stay at or below 125 Hz",
        "at | 80:5 | low to high",
        "at | 5:80:0 | a step above 0",
        "at | 0:100:1e-9 | at most 4096 values",
        "at | 5,,6 | a list such as",
        "window | NaN | a number from 1 to 900, not 'NaN'",
        "window | 12,5 | a number",
        "window | 0x10 | a number",
        "count | 2.5 | a whole number",
        "band | 30 | FROM:TO",
        "colour | red | the options are --at, --window"
      })
  void aBadValueIsRefusedWithWhatIsExpected(String name, String text, String reason) {
    assertThatThrownBy(() -> Values.of(ALL, Map.of(name, text), DataShape.TYPICAL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--" + name)
        .hasMessageContaining(reason);
  }
}
