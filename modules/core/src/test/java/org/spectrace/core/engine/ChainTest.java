package org.spectrace.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChainTest {
  @Test
  void optionsBelongToTheStepBeforeThem() {
    assertThat(Chain.parse(" a --x -1  --on --y=2 b --file 'my wavelet.txt'").calls())
        .containsExactly(
            new StepCall("a", Map.of("x", "-1", "on", "true", "y", "2")),
            new StepCall("b", Map.of("file", "my wavelet.txt")));
  }

  @Property(seed = "3", tries = 200)
  void anyValueSurvivesBeingWrittenAndRead(
      @ForAll @net.jqwik.api.constraints.Chars({'a', ' ', '\'', '"', '-', '=', '$', 'ž', '\n'})
          String value) {
    Chain chain = Chain.of(StepCall.of("a").with("x", value), StepCall.of("b"));
    assertThat(Chain.parse(chain.toString())).isEqualTo(chain);
  }

  @Test
  void refusesAnOpenQuoteAndAnOptionWithoutAStep() {
    assertThatThrownBy(() -> Chain.parse("a --x 'b")).hasMessageContaining("left open");
    assertThatThrownBy(() -> Chain.parse("--x 1 a")).hasMessageContaining("must follow");
  }
}
