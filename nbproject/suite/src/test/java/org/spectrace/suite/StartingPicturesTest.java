package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.figure.ColourScale;
import org.spectrace.desktop.api.figure.Display;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.testkit.PublicData;

/** What the desktop first shows of field lines, for the steps that are hardest to read there. */
class StartingPicturesTest {
  private static final String PENOBSCOT = "penobscot_xl1155.sgy";
  private static final String F3 = "f3_il362.sgy";

  /** A normal distribution's middle half would take 26% of a bar that is clipped at 99%. */
  @ParameterizedTest
  @CsvSource({
    PENOBSCOT + ", stft q-factor",
    PENOBSCOT + ", instantaneous-frequency",
    PENOBSCOT + ", stft phase-gradient",
    F3 + ", stft q-factor",
    F3 + ", instantaneous-frequency",
    F3 + ", stft phase-gradient"
  })
  void outliersAreDimmedAndDoNotTakeTheColours(String line, String steps) {
    Section shown = started(line, steps);
    ColourScale colours = ColourScale.fitting(shown, Display.USUAL_CLIP);
    double[] sorted =
        Arrays.stream(valuesOf(shown)).filter(value -> Math.abs(value) > 0).sorted().toArray();

    assertThat(shown.isDimmed()).isTrue();
    assertThat(
            colours.fraction(sorted[sorted.length * 3 / 4])
                - colours.fraction(sorted[sorted.length / 4]))
        .isGreaterThan(0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {PENOBSCOT, F3})
  void theWignerVilleDistributionShowsReflectorsAndNotCrossTerms(String line) {
    assertThat(likeness(started(line, "wvd amplitude"), started(line, "stft amplitude")))
        .isGreaterThan(0.9);
  }

  @Test
  void principalComponentsKeepTheFlanksOfASaltDome() {
    assertThat(likeness(started(F3, "pca"), started(F3, ""))).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {PENOBSCOT, F3})
  void channelFillKeepsItsSignForTwentyTracesOnAverage(String line) {
    Section shown = started(line, "stft channel-fill");
    double[] values = valuesOf(shown);
    double[] beside = Arrays.copyOfRange(values, shown.down().count(), values.length);

    assertThat(shown.isDimmed()).isTrue();
    assertThat(sum(beside, values, (a, b) -> Double.isNaN(a * b) ? 0 : 1))
        .isGreaterThan(20 * sum(beside, values, (a, b) -> a * b < 0 ? 1 : 0));
  }

  /** The cosine of the angle between two pictures. */
  private static double likeness(Section one, Section other) {
    double[] first = valuesOf(one);
    double[] second = valuesOf(other);
    return sum(first, second, (a, b) -> a * b)
        / Math.sqrt(sum(first, first, (a, b) -> a * a) * sum(second, second, (a, b) -> a * a));
  }

  private static Section started(String name, String steps) {
    try (Volume line = Volumes.open(PublicData.file("real/" + name))) {
      Chain chain =
          new Chain(
              Chain.parse(steps).calls().stream()
                  .map(call -> StepUi.of(call.id()).initialCall(DataShape.of(line)))
                  .toList());
      return new Scene(line, Slice.middleOf(line.geometry()), chain, Steps.installed(), any -> {})
          .compute(chain, Progress.NONE)
          .get(0);
    }
  }

  private static double[] valuesOf(Section section) {
    int samples = section.down().count();
    return IntStream.range(0, section.across().count() * samples)
        .mapToDouble(i -> section.answer(i / samples, i % samples))
        .toArray();
  }

  private static double sum(double[] first, double[] second, DoubleBinaryOperator term) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> term.applyAsDouble(first[i], second[i]))
        .sum();
  }
}
