package org.spectrace.desktop.api.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;

class SectionBuilderTest {
  private static final Sampling SAMPLING = Sampling.inTime(100, 4);

  /** Inlines 10, 12 and 14 and crosslines 5 to 7, with a hole at 12, 7. */
  private final Geometry cube =
      new CubeGeometry(
          new int[] {10, 10, 10, 12, 12, 14, 14, 14},
          new int[] {5, 6, 7, 5, 6, 5, 6, 7},
          Positions.UNKNOWN);

  /** It dips by 5 ms a trace, and the last trace has no pick. */
  private final Horizon top =
      Horizon.of("Top", cube, trace -> trace == 7 ? Double.NaN : 190 + 5 * trace);

  private final Flattening flattening = new Flattening(top, 200);

  /** Each trace is one function of the time below where the horizon is, or would be. */
  private Volume draped(DoubleUnaryOperator signal) {
    float[][] traces = new float[cube.traceCount()][SAMPLING.count()];
    for (int trace = 0; trace < traces.length; trace++) {
      for (int i = 0; i < SAMPLING.count(); i++) {
        traces[trace][i] = (float) signal.applyAsDouble(4 * i - (190 + 5 * trace));
      }
    }
    return new MemoryVolume("cube", SAMPLING, cube, traces);
  }

  private static Output outputOf(Output.Scale scale) {
    return new Output("test", "Test", Unit.NONE, scale, List.of());
  }

  private static double tone(double milliseconds) {
    return Math.cos(2 * Math.PI * 60 * milliseconds / 1000);
  }

  @Test
  void aPathMayPassAHoleAndReturnToATrace() {
    TracePath path =
        new TracePath(
            "Loop",
            List.of(
                new TracePath.Cell(0, 0),
                new TracePath.Cell(2, 2),
                new TracePath.Cell(0, 2),
                new TracePath.Cell(0, 0)));
    SectionBuilder builder = SectionBuilder.along(cube, path);
    Analysis analysis = Analysis.plan(draped(time -> -time), Chain.EMPTY, Steps.of());

    Section section =
        builder.compute(analysis, new int[] {0}, Execution.allCores(Progress.NONE)).get(0);

    assertThat(IntStream.range(0, 7).mapToObj(column -> section.value(column, 0)))
        .containsExactly(190f, 210f, 225f, Float.NaN, 200f, 195f, 190f);
    assertThat(section.across().describe(6)).isEqualTo("Trace of Loop 7");
    assertThat(builder.flattened(flattening).title()).contains("Loop, flattened on Top");
  }

  @Test
  void flatteningLevelsADrapedToneToTheSincsAccuracy() {
    SectionBuilder builder = SectionBuilder.inline(cube, 0).flattened(flattening);
    Volume volume = draped(SectionBuilderTest::tone);
    Section read = builder.read(volume, Output.SEISMIC, new Span(20, 80));
    Section computed =
        builder
            .compute(
                Analysis.plan(volume, Chain.EMPTY, Steps.of()),
                new int[] {0},
                Execution.allCores(Progress.NONE))
            .get(0);

    for (int column = 0; column < 3; column++) {
      for (int i = 20; i < 80; i++) {
        assertThat((double) computed.value(column, i)).isCloseTo(tone(4 * i - 200), within(1e-3));
        assertThat(read.value(column, i - 20)).isEqualTo(computed.value(column, i));
      }
    }
    assertThat(read.down().describe(0)).isEqualTo("80 ms");
  }

  @Test
  void aFlattenedSectionIsBlankWithoutAPickAndBeyondItsTraces() {
    // Trace 5 moves up by 15 ms, so that its last sample, at 396 ms, comes to 381 ms.
    Section section =
        SectionBuilder.inline(cube, 2)
            .flattened(flattening)
            .read(draped(time -> 1), outputOf(Output.Scale.LEVEL), SAMPLING.all());

    assertThat(section.value(0, 95)).isEqualTo(1);
    assertThat(section.value(0, 96)).isNaN();
    assertThat(section.value(2, 50)).isNaN();
  }

  @Test
  void aMagnitudeIsInterpolatedButNotTowardNoAnswer() {
    Section section =
        SectionBuilder.inline(cube, 0)
            .flattened(flattening)
            .read(
                draped(time -> time > 10 ? 0 : 1000 + time),
                outputOf(Output.Scale.MAGNITUDE),
                SAMPLING.all());

    // In column 1, 200 ms is read at 195 ms, and 208 and 212 ms lie on either side of the last
    // answer.
    assertThat(section.value(1, 50)).isEqualTo(1000);
    assertThat(section.value(1, 52)).isEqualTo(1008);
    assertThat(section.value(1, 53)).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"ANGLE", "LEVEL", "CLASSES"})
  void otherValuesTakeTheNearestSample(Output.Scale scale) {
    Section section =
        SectionBuilder.inline(cube, 0)
            .flattened(flattening)
            .read(draped(time -> 100 + time), outputOf(scale), SAMPLING.all());

    // The pick is at 195 ms, and the nearest sample 1 ms later.
    assertThat(section.value(1, 50)).isEqualTo(101);
  }

  @Test
  void curvesMoveWithTheTraces() {
    SectionBuilder plain = SectionBuilder.crossline(cube, 2);
    Sampling shown = SAMPLING.crop(new Span(10, 90));
    Curve asItLies = plain.curve("Top", shown, top::time, Color.RED);
    Curve below =
        SectionBuilder.inline(cube, 2)
            .flattened(flattening)
            .curve("", shown, trace -> 210 + 5 * trace, Color.RED);

    assertThat(IntStream.range(0, 3).mapToObj(asItLies::sampleAt))
        .containsExactly(40.0, Double.NaN, Double.NaN);
    assertThat(IntStream.range(0, 3).mapToObj(below::sampleAt))
        .containsExactly(45.0, 45.0, Double.NaN);
  }

  @Test
  void aMapHasTheLastInlineAtTheTop() {
    Section map = SectionBuilder.map(Output.SEISMIC, Domain.TIME, cube, trace -> trace);

    assertThat(map.describe(1, 0)).isEqualTo("Crossline 6  ·  Inline 14  ·  6");
    assertThat(map.value(2, 1)).isNaN();
  }
}
