package org.spectrace.core.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.MapPlan;
import org.spectrace.core.step.MapSetup;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

class MapAttributeTest {
  private final Volume line =
      MemoryVolume.line(4, new float[] {1, 2, 3}, new float[] {4, 5, 6}, new float[] {7, 8, 9});
  private final Steps steps = Steps.of(new Share(), new Copy());
  private final Horizon top = horizon(0, 4, 0);

  /** The amplitude on the horizon over its sum along the horizon, and the zone's height. */
  private static final class Share implements MapAttribute {
    @Override
    public Declaration declaration() {
      return Declaration.of("share", "Share", "A test.")
          .withOutput(Unit.NONE, Output.Scale.LEVEL)
          .withOutput("zone", "Zone", Unit.TIME, Output.Scale.LEVEL);
    }

    @Override
    public MapPlan planMap(MapSetup setup) {
      return MapPlan.of(
          input -> {
            float[] on = new float[3];
            input.read(
                setup.horizon().picked().toArray(),
                trace -> new Span((int) setup.horizon().time(trace) / 4, 3),
                (trace, span, samples) -> on[trace] = samples[span.from()]);
            float[][] maps = new float[2][3];
            input.forEach(
                3,
                trace -> {
                  maps[0][trace] = on[trace] / (on[0] + on[1] + on[2]);
                  setup.zone().ifPresent(zone -> maps[1][trace] = (float) zone.thickness(trace));
                });
            return maps;
          });
    }
  }

  private static final class Copy implements TraceAttribute {
    @Override
    public Declaration declaration() {
      return Declaration.of("copy", "Copy", "A test.").withOutput(Unit.NONE, Output.Scale.SIGNED);
    }

    @Override
    public TracePlan plan(Setup setup) {
      return TracePlan.of(
          Reach.NONE,
          () -> (input, span, outputs) -> System.arraycopy(input.trace(), 0, outputs[0], 0, 3));
    }
  }

  private Horizon horizon(double... times) {
    return new Horizon("top", line.geometry(), times);
  }

  private HorizonAnalysis plan(Extraction extraction, String... ids) {
    Chain chain = new Chain(Arrays.stream(ids).map(StepCall::of).toList());
    return HorizonAnalysis.plan(line, chain, steps, extraction);
  }

  @Test
  void aCropHasTheValuesOfTheWholeAndOutputsKeepTheChainsOrder() {
    HorizonMap map =
        plan(Extraction.on(top), "share", "copy")
            .compute(trace -> trace == 1, Execution.allCores());
    assertThat(map.outputs())
        .extracting(Output::name)
        .containsExactly("share", "share-zone", "copy");
    assertThat(map.value(0, 1)).isEqualTo(5f / 13);
    assertThat(map.value(2, 1)).isEqualTo(5);
    assertThat(map.value(0, 0)).isNaN();
  }

  @Test
  void aWindowOrABaseHorizonIsItsZone() {
    Extraction window = Extraction.of(top, Optional.empty(), Map.of("horizon-window", "-2:5"));
    Extraction layer = Extraction.of(top, Optional.of(horizon(8, 8, 6)), Map.of());
    assertThat(plan(window, "share").compute(Execution.allCores()).value(1, 2)).isEqualTo(7);
    assertThat(plan(layer, "share").compute(Execution.allCores()).value(1, 2)).isEqualTo(6);
  }

  @Test
  void refusesAVolumeAndSeveralSlices() {
    assertThatThrownBy(() -> Analysis.plan(line, Chain.of(StepCall.of("share")), steps))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--horizon");
    Extraction slices = Extraction.of(top, Optional.of(horizon(8, 8, 8)), Map.of("stratal", "0,1"));
    assertThatThrownBy(() -> plan(slices, "share"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one fraction");
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelling =
        new Progress() {
          @Override
          public void report(long done, long total) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () -> plan(Extraction.on(top), "share").compute(Execution.allCores(cancelling)))
        .isInstanceOf(CancellationException.class);
  }
}
