package org.spectrace.attributes.channelthickness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spectrace.attributes.channelthickness.ChannelThickness.BASE;
import static org.spectrace.attributes.channelthickness.ChannelThickness.CONTRAST;
import static org.spectrace.attributes.channelthickness.ChannelThickness.THICKNESS;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;

class ChannelThicknessTest {
  private final Survey flat = Survey.layerCake(LineGeometry.ofTraces(200));
  private final Survey lens = flat.planted(ChannelThicknessTest::lens, trace -> -1.5, 30);

  private static double lens(int trace) {
    return 20 * (1 - Math.pow((trace - 100) / 25.0, 2));
  }

  @Test
  void measuresALensInCleanBedding() {
    HorizonMap map = lens.run(1, "ricker", "30", "velocity", "2500");
    for (int trace = 0; trace < 200; trace++) {
      assertThat((double) map.value(THICKNESS, trace)).isCloseTo(lens.truth()[trace], within(1.0));
    }
    assertThat(map.outputs().get(4).name()).isEqualTo("channel-thickness-metres");
    assertThat(map.value(4, 100)).isCloseTo(25, within(1f));
    assertThat(map.value(CONTRAST, 100)).isCloseTo(-1.5f, within(0.1f));
    assertThat(map.value(BASE, 100)).isCloseTo(220, within(1f));
    assertThat(map.value(THICKNESS, 10)).isZero();
    assertThat(map.value(BASE, 10)).isNaN();
    assertThat(map.warnings()).isEmpty();
  }

  @Test
  void bridgesAHorizonThatFollowsTheBase() {
    Survey narrow = flat.planted(trace -> lens(2 * trace - 100), trace -> -1.5, 30);
    Survey tracked = narrow.along(trace -> 200 + narrow.truth()[trace]);
    Score score = Score.of(tracked.run(1, "ricker", "30", "bridge", "25"), narrow.truth());
    assertThat(score.error()).isLessThan(1);
    assertThat(score.falseShare()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 50, 90})
  void measuresAFlatFloorBetweenUprightBanks(int width) {
    Survey box = flat.planted(trace -> Math.abs(trace - 100) < width / 2 ? 14 : 0, trace -> 1, 30);
    Score score = Score.of(box.map(30), box.truth());
    assertThat(score.error()).isLessThan(1);
    assertThat(score.falseShare()).isZero();
  }

  @Test
  void findsTheSameChannelInDataOfAnyScale() {
    for (double scale : new double[] {1e-9, 1e9}) {
      Survey scaled = flat.planted(ChannelThicknessTest::lens, trace -> -1.5, 30);
      for (float[] trace : scaled.traces()) {
        IntStream.range(0, trace.length).forEach(i -> trace[i] *= (float) scale);
      }
      Score score = Score.of(scaled.map(30), scaled.truth());
      assertThat(score.error()).isLessThan(0.5);
      assertThat(score.contrast() / scale).isCloseTo(-1.5, within(0.1));
    }
  }

  @Test
  void leavesDeadTracesAndGapsInTheHorizonBlank() {
    Arrays.fill(lens.traces()[92], 0);
    HorizonMap map = lens.along(trace -> trace % 2 == 0 ? 200 : Double.NaN).map(30);
    assertThat(map.value(THICKNESS, 92)).isNaN();
    assertThat(map.value(THICKNESS, 101)).isNaN();
    assertThat(map.value(THICKNESS, 100)).isCloseTo(20, within(1f));
  }

  @Test
  void mapsANoisyCubeAlikeOnAnyNumberOfThreads() {
    Geometry cube = CubeGeometry.regular(new Axis(1, 1, 30), new Axis(1, 1, 80), Positions.UNKNOWN);
    Survey survey =
        Survey.layerCake(cube)
            .planted(
                trace -> lens(100 + 2 * (cube.column(trace) - cube.row(trace) - 25)),
                trace -> 1,
                30);
    Random random = new Random(1);
    for (float[] trace : survey.traces()) {
      IntStream.range(0, trace.length)
          .forEach(i -> trace[i] += (float) (0.25 * random.nextGaussian()));
    }
    HorizonMap one = survey.run(1, "ricker", "30");
    HorizonMap three = survey.run(3, "ricker", "30");
    Score score = Score.of(one, survey.truth());
    assertThat(score.error()).isLessThan(1.5);
    assertThat(score.falseShare()).isLessThan(0.02);
    assertThat(score.covered()).isGreaterThan(0.8);
    assertThat(IntStream.range(0, cube.traceCount()))
        .allMatch(trace -> one.value(CONTRAST, trace) == three.value(CONTRAST, trace))
        .allMatch(trace -> one.value(THICKNESS, trace) == three.value(THICKNESS, trace));
  }

  @Test
  void saysWhyThereIsNoAnswerOrAPoorOne() {
    assertThat(flat.map(30).warnings()).singleElement().asString().contains("found no channel");
    assertThat(lens.along(trace -> trace % 10 == 0 ? 200 : Double.NaN).map(30).warnings())
        .anyMatch(sentence -> sentence.contains("every fourth trace"));
    assertThat(lens.run(1, "ricker", "30", "thickest", "12").warnings())
        .anyMatch(sentence -> sentence.contains("raise --thickest"));
    assertThatThrownBy(() -> lens.run(1, "ricker", "30", "thickest", "500"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 166 ms");
  }
}
