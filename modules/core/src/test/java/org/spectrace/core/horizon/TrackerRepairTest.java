package org.spectrace.core.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Ricker;

/** Two dipping Ricker wavelets of 30 Hz, 100 ms apart and sampled at 4 ms. */
class TrackerRepairTest {
  private static final Sampling SAMPLING = Sampling.inTime(150, 4);
  private static final Geometry CUBE =
      CubeGeometry.regular(new Axis(1, 1, 30), new Axis(1, 1, 30), Positions.UNKNOWN);
  private static final int MIDDLE = CUBE.traceAt(15, 15);
  private static final Execution CORES = Execution.allCores();
  private static final Volume VOLUME = model();

  private static double top(int trace) {
    return 200.3 + 0.9 * CUBE.row(trace) + 0.37 * CUBE.column(trace);
  }

  private static Volume model() {
    float[][] traces = new float[CUBE.traceCount()][SAMPLING.count()];
    for (int trace = 0; trace < traces.length; trace++) {
      for (int i = 0; i < SAMPLING.count(); i++) {
        double periods = (SAMPLING.timeAt(i) - top(trace)) * 0.03;
        traces[trace][i] = (float) (Ricker.at(periods) + Ricker.at(periods - 3));
      }
    }
    return new MemoryVolume("model", SAMPLING, CUBE, traces);
  }

  private static Tracker tracker(String event) {
    return Tracker.plan(VOLUME, Chain.EMPTY, Steps.installed(), Map.of("event", event));
  }

  private static Horizon below(IntToDoubleFunction offset) {
    return Horizon.of("h", CUBE, trace -> top(trace) + offset.applyAsDouble(trace));
  }

  private static IntPredicate near(double reach) {
    return trace -> Math.hypot(CUBE.row(trace) - 15, CUBE.column(trace) - 15) <= reach;
  }

  private static void assertBelow(Horizon horizon, IntToDoubleFunction offset) {
    assertThat(horizon.times()).containsExactly(below(offset).times(), within(0.05));
  }

  /** A Ricker crosses zero at 1/(√2 π f) and has its troughs at √1.5/(π f). */
  @ParameterizedTest
  @CsvSource({"peak,0,9", "trough,12.995,9", "trough,-12.995,9", "zero,7.503,10", "zero,-7.503,10"})
  void snappingFindsTheAnalyticEventBetweenSamples(String event, double offset, double scatter) {
    Random random = new Random(1);
    Horizon rough = below(trace -> offset + scatter * (2 * random.nextDouble() - 1));
    assertBelow(tracker(event).eventsNear(rough, CORES), trace -> offset);
  }

  @Test
  void snappingGivesNoPickInAHoleInSilenceOrBeyondTheTrace() {
    double[] offsets = {Double.NaN, 300, 5000};
    Horizon events =
        tracker("peak").eventsNear(below(trace -> trace < 3 ? offsets[trace] : 3), CORES);
    assertThat(events.picked()).isEqualTo(IntStream.range(3, 900).boxed().toList());
  }

  @Test
  void aCorrectionChangesOnlyOpenTraces() {
    Horizon corrected =
        tracker("peak")
            .correct(below(trace -> 0), new Seed(MIDDLE, top(MIDDLE) + 97), near(5), CORES);
    assertBelow(corrected, trace -> near(5).test(trace) ? 100 : 0);
  }

  @Test
  void aCorrectionEndsWhereItRejoinsTheHorizon() {
    Horizon skipped = below(trace -> near(4).test(trace) || trace == 0 ? 100 : 0);
    Horizon corrected =
        tracker("peak").correct(skipped, new Seed(MIDDLE, top(MIDDLE)), trace -> true, CORES);
    assertBelow(corrected, trace -> trace == 0 ? 100 : 0);
  }

  @ParameterizedTest
  @CsvSource({"peak,0", "zero,7.503", "zero,-7.503"})
  void retrackingGrowsInFromThePicksAroundAnArea(String event, double offset) {
    Horizon spoilt =
        below(
            trace ->
                near(3).test(trace)
                    ? Double.NaN
                    : near(8).test(trace) || trace == 0 ? 100 : offset);
    assertBelow(tracker(event).retrack(spoilt, near(9), CORES), trace -> trace == 0 ? 100 : offset);
  }

  @Test
  void retrackingNeedsPicksAroundTheAreaThatLieOnTheEvent() {
    assertThatThrownBy(() -> tracker("peak").retrack(below(trace -> 0), trace -> true, CORES))
        .hasMessageContaining("No pick of h borders");
    assertThatThrownBy(() -> tracker("trough").retrack(below(trace -> 0), near(9), CORES))
        .hasMessageContaining("lie on a trough");
  }
}
