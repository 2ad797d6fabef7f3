package org.spectrace.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

class OutputDescriptionTest {
  @Test
  void readsTheTitleUnitAndScale() {
    List<String> header =
        List.of(
            "C 3 Made by Spectrace 1.0.0  ",
            "C 5 Output: Peak Frequency (Hz)  ",
            "C 6 Scale: level");
    assertThat(OutputDescription.read(header))
        .contains(
            new Output("stored", "Peak Frequency", Unit.of("Hz"), Output.Scale.LEVEL, List.of()));
  }

  @Test
  void joinsALegendThatWasWrapped() {
    List<String> header =
        List.of(
            "C 3 Made by Spectrace 1.0.0",
            "C 8 Output: Class",
            "C 9 Scale: classes",
            "C10 Classes: None | Thin",
            "C11   bed | Thick bed",
            "C12 Chain: none");
    assertThat(OutputDescription.read(header).orElseThrow().classes())
        .containsExactly("None", "Thin bed", "Thick bed");
  }

  @Test
  void trustsNoOtherProgramsHeader() {
    assertThat(OutputDescription.read(List.of("C 1 Output: Final stack"))).isEmpty();
  }

  @Test
  void addsNothingToSeismicTraces() {
    assertThat(OutputDescription.lines(Output.SEISMIC, Domain.TIME))
        .containsExactly("Output: Amplitude");
  }

  @Test
  void codePointsAreReadBackUnlessInvisible() {
    List<String> header =
        List.of(
            "C 3 Made by Spectrace 1.0.0",
            "C 4 Output: Class",
            "C 5 Scale: classes",
            "C 6 Classes: None | <U+2264> 10 ms | a<U+000A>b");
    assertThat(OutputDescription.read(header).orElseThrow().classes())
        .containsExactly("None", "≤ 10 ms", "a<U+000A>b");
  }
}
