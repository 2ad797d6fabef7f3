package org.spectrace.desktop.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.parameter.Parameter;

class FieldTitlesTest {
  private final FieldTitles titles =
      FieldTitles.of(
          List.of(
              Parameter.whole("traces", "Traces across", 1, 9),
              Parameter.whole("traces-kept", "Kept", 1, 9)));

  @Test
  void namesFieldsWhereverTheirOptionsStand() {
    assertThat(titles.in("--traces is too many; lower --traces-kept, or --traces."))
        .isEqualTo("Traces across is too many; lower “Kept”, or “Traces across”.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a--traces is cut", "/d/--traces is cut", "--traces.sgy is cut", "use --other"})
  void leavesFileNamesAndUnknownOptions(String sentence) {
    assertThat(titles.in(sentence)).isEqualTo(sentence);
  }
}
