package org.spectrace.desktop.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.TraceWorker;
import org.spectrace.desktop.api.figure.Section;

class SceneTest {
  private static final int SAMPLES = 3;

  private final Set<Integer> tracesRead = ConcurrentHashMap.newKeySet();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  /** Inlines 10 to 14 by 2 and crosslines 5 and 6, with a hole at 12, 6. */
  private final Geometry geometry =
      new CubeGeometry(
          new int[] {10, 10, 12, 14, 14}, new int[] {5, 6, 5, 5, 6}, Positions.UNKNOWN);

  /** Each sample holds 100 times its inline plus its crossline. */
  private final Volume cube =
      new Volume() {
        @Override
        public String name() {
          return "cube";
        }

        @Override
        public Sampling sampling() {
          return Sampling.inTime(SAMPLES, 4);
        }

        @Override
        public Geometry geometry() {
          return geometry;
        }

        @Override
        public void read(int trace, Span span, float[] samples) {
          tracesRead.add(trace);
          Arrays.fill(
              samples,
              span.from(),
              span.to(),
              100 * geometry.inline(trace) + geometry.crossline(trace));
        }
      };

  @Test
  void readsOnlyTheCrosslineInSightAndLeavesItsHoleEmpty() {
    Slice slice = new Slice(geometry, Slice.Direction.CROSSLINE, 1);
    Section section =
        new Scene(cube, slice, Chain.EMPTY, Steps.of(), warnings::add).input(Progress.NONE);

    assertThat(slice.title()).contains("Crossline 6");
    assertThat(tracesRead).containsExactlyInAnyOrder(1, 4);
    assertThat(section.describe(2, 1)).isEqualTo("Inline 14  ·  4 ms  ·  1406");
    assertThat(section.value(1, 0)).isNaN();
  }

  @Test
  void aPlaceOnAFlattenedPathHasItsTimeInTheVolume() {
    Horizon top = Horizon.of("Top", geometry, trace -> trace == 0 ? Double.NaN : 2 * trace);
    Slice slice =
        Slice.along(
                geometry,
                new TracePath("Up", List.of(new TracePath.Cell(0, 0), new TracePath.Cell(2, 0))))
            .flattened(new Flattening(top, 0));
    Section section =
        new Scene(cube, slice, Chain.EMPTY, Steps.of(), warnings::add).input(Progress.NONE);

    assertThat(tracesRead).containsExactlyInAnyOrder(2, 3);
    assertThat(section.value(1, 1)).isEqualTo(1205);
    assertThat(slice.timeAt(cube.sampling(), 1, 1)).isEqualTo(8);
    assertThat(slice.timeAt(cube.sampling(), 1, 2)).isNaN();
    assertThat(slice.timeAt(cube.sampling(), 0, 1)).isNaN();
  }

  @Test
  void keepsAnEvenSpreadOfManyOutputsAndSaysSo() {
    Scene scene =
        new Scene(
            cube,
            Slice.middleOf(geometry),
            Chain.parse("count"),
            Steps.of(new Count()),
            warnings::add);

    assertThat(scene.results(Progress.NONE))
        .extracting(section -> section.value(0, 0))
        .containsExactly(0f, 2f, 4f, 6f, 8f);
    assertThat(warnings).singleElement().asString().contains("5 of 9");
  }

  @Test
  void givesAViewerTheStepsBeforeItsOwn() {
    Scene scene =
        new Scene(
            cube, Slice.middleOf(geometry), Chain.parse("a b --x 1 c"), Steps.of(), warnings::add);

    assertThat(scene.chainBefore("b")).hasToString("a");
    assertThat(scene.call("b").options()).containsEntry("x", "1");
  }

  /** Nine outputs, each filled with its own position. */
  private static final class Count implements TraceAttribute {
    @Override
    public Declaration declaration() {
      return Declaration.of("count", "Count", "Counts.").withOutput(Unit.NONE, Output.Scale.LEVEL);
    }

    @Override
    public TracePlan plan(Setup setup) {
      TraceWorker worker =
          (input, span, outputs) ->
              IntStream.range(0, outputs.length).forEach(i -> Arrays.fill(outputs[i], i));
      return TracePlan.of(Reach.NONE, () -> worker)
          .withOutputs(
              IntStream.range(0, 9)
                  .mapToObj(i -> declaration().mainOutput().at(i, Domain.TIME))
                  .toList());
    }
  }
}
