package org.spectrace.core.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Ricker;

/** Ricker wavelets of 30 Hz at known times, sampled at 4 ms. */
class TrackerTest {
  private static final Sampling SAMPLING = Sampling.inTime(300, 4);
  private static final Geometry LINE = LineGeometry.ofTraces(100);
  private static final Geometry CUBE =
      CubeGeometry.regular(new Axis(1, 1, 40), new Axis(1, 1, 40), Positions.UNKNOWN);

  /** One event, at NaN where there is none, in white noise. */
  private static float[][] traces(Geometry geometry, IntToDoubleFunction time, double noise) {
    Random random = new Random(1);
    float[][] traces = new float[geometry.traceCount()][SAMPLING.count()];
    for (int trace = 0; trace < traces.length; trace++) {
      for (int i = 0; i < SAMPLING.count(); i++) {
        double periods = (SAMPLING.timeAt(i) - time.applyAsDouble(trace)) * 0.03;
        traces[trace][i] =
            (float)
                ((Double.isNaN(periods) ? 0 : Ricker.at(periods)) + noise * random.nextGaussian());
      }
    }
    return traces;
  }

  private static Tracker on(Geometry geometry, float[][] traces, Map<String, String> options) {
    return Tracker.plan(
        new MemoryVolume("model", SAMPLING, geometry, traces),
        Chain.EMPTY,
        Steps.installed(),
        options);
  }

  private static Horizon track(Geometry geometry, float[][] traces, int trace, double time) {
    return on(geometry, traces, Map.of()).track("h", new Seed(trace, time), Execution.allCores());
  }

  /** A Ricker crosses zero at 1/(√2 π f) and has its troughs at √1.5/(π f). */
  @ParameterizedTest
  @CsvSource({
    "peak,6,0",
    "trough,10,12.995",
    "trough,-16,-12.995",
    "zero,5,7.503",
    "zero,-9,-7.503"
  })
  void followsAFoldToAFractionOfASample(String event, double click, double offset) {
    IntToDoubleFunction fold = trace -> 500.7 + 120 * Math.sin(trace / 20.0);
    Horizon horizon =
        on(LINE, traces(LINE, fold, 0), Map.of("event", event))
            .track("h", new Seed(40, fold.applyAsDouble(40) + click), Execution.allCores());
    for (int trace = 0; trace < 100; trace++) {
      assertThat(horizon.time(trace)).isCloseTo(fold.applyAsDouble(trace) + offset, within(0.3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {16, 26, 33, -20, -33, 60})
  void stopsAtAFault(double fault) {
    float[][] traces = traces(LINE, trace -> trace < 60 ? 500 : 500 + fault, 0.05);
    assertThat(track(LINE, traces, 10, 500).picked())
        .isEqualTo(IntStream.range(0, 60).boxed().toList());
  }

  @Test
  void crossesDeadAndMutedTracesAlongTheDipButNoWideGap() {
    float[][] traces = traces(LINE, trace -> 300 + 3 * trace, 0.01);
    for (int trace = 20; trace < 30; trace++) {
      Arrays.fill(traces[trace], 0, trace < 25 ? 300 : 150, 0);
    }
    IntStream.range(60, 85).forEach(trace -> Arrays.fill(traces[trace], 0));
    Horizon horizon = track(LINE, traces, 0, 300);
    assertThat(horizon.picked())
        .hasSize(50)
        .allMatch(trace -> trace < 20 || (trace >= 30 && trace < 60));
    assertThat(horizon.time(59)).isCloseTo(477, within(0.5));
  }

  @Test
  void goesRoundANoisyPatchAndStaysOutOfIt() {
    IntToDoubleFunction time =
        trace ->
            CUBE.row(trace) < 30 && Math.abs(CUBE.column(trace) - 20) < 8
                ? Double.NaN
                : 400 + CUBE.row(trace) + 2 * CUBE.column(trace);
    Horizon horizon = track(CUBE, traces(CUBE, time, 0.08), 0, 400);
    for (int trace = 0; trace < CUBE.traceCount(); trace++) {
      assertThat(horizon.time(trace)).isCloseTo(time.applyAsDouble(trace), within(1.5));
    }
  }

  @Test
  void crossesMissingInlines() {
    int[] kept = IntStream.range(0, 400).filter(cell -> cell / 20 < 8 || cell / 20 > 11).toArray();
    Geometry holed =
        new CubeGeometry(
            Arrays.stream(kept).map(cell -> cell / 20).toArray(),
            Arrays.stream(kept).map(cell -> cell % 20).toArray(),
            Positions.UNKNOWN);
    Horizon horizon = track(holed, traces(holed, trace -> 400 + 2 * holed.row(trace), 0), 0, 400);
    assertThat(horizon.picked()).hasSize(kept.length);
    assertThat(horizon.time(kept.length - 1)).isCloseTo(438, within(0.1));
  }

  @Test
  void aSeedInAGapExtendsAndASeedOnAPickCorrects() {
    Tracker tracker = on(LINE, traces(LINE, trace -> 500, 0), Map.of());
    Horizon wrong = Horizon.of("h", LINE, trace -> trace < 50 ? 530 : Double.NaN);
    Horizon extended = tracker.track(wrong, new Seed(70, 500), Execution.allCores());
    assertThat(extended.time(49)).isEqualTo(530);
    assertThat(extended.time(50)).isCloseTo(500, within(0.01));
    assertThat(tracker.track(wrong, new Seed(10, 500), Execution.allCores()).times())
        .containsExactly(Horizon.of("h", LINE, trace -> 500).times(), within(0.01));
  }

  @Test
  void readsOnlyNearTheEventAndGivesTheSamePicksOnAnyThreads() {
    Volume model = new MemoryVolume("model", SAMPLING, CUBE, traces(CUBE, trace -> 400, 0.2));
    AtomicLong read = new AtomicLong();
    Volume counted =
        new Volume() {
          @Override
          public String name() {
            return "counted";
          }

          @Override
          public Sampling sampling() {
            return SAMPLING;
          }

          @Override
          public Geometry geometry() {
            return CUBE;
          }

          @Override
          public void read(int trace, Span span, float[] samples) {
            read.addAndGet(span.length());
            model.read(trace, span, samples);
          }
        };
    Tracker tracker = Tracker.plan(counted, Chain.EMPTY, Steps.installed(), Map.of());
    Horizon one = tracker.track("h", new Seed(820, 400), new Execution(1, Progress.NONE));
    assertThat(one.picked().count()).isGreaterThan(1500);
    assertThat(read.get()).isLessThan(1600 * 110);
    assertThat(tracker.track("h", new Seed(820, 400), new Execution(3, Progress.NONE)).times())
        .isEqualTo(one.times());
  }

  @Test
  void snippetsAreTheSameWhenNothingIsKept() {
    float[][] traces = traces(CUBE, trace -> 400, 1);
    Analysis analysis =
        Analysis.plan(new MemoryVolume("model", SAMPLING, CUBE, traces), Chain.EMPTY);
    TraceSnippets snippets = new TraceSnippets(analysis, Execution.allCores(), 0);
    for (int trace : List.of(0, 1599, 1, 700, 701)) {
      int centre = 5 + trace % 7 * 40;
      assertThat(snippets.around(trace, centre, 5))
          .isEqualTo(Arrays.copyOfRange(traces[trace], centre - 5, centre + 6));
    }
  }

  @Test
  void stopsWhenCancelled() {
    AtomicLong done = new AtomicLong();
    Progress impatient =
        new Progress() {
          @Override
          public void report(long count, long total) {
            done.set(count);
          }

          @Override
          public boolean cancelled() {
            return done.get() >= 10;
          }
        };
    Tracker tracker = on(LINE, traces(LINE, trace -> 500, 0), Map.of());
    assertThatThrownBy(() -> tracker.track("h", new Seed(0, 500), Execution.allCores(impatient)))
        .isInstanceOf(CancellationException.class);
    assertThat(done).hasValue(10);
  }

  @Test
  void saysWhyASeedIsRefused() {
    float[][] traces = traces(LINE, trace -> trace == 3 ? Double.NaN : 500, 0);
    assertThatThrownBy(() -> track(LINE, traces, 3, 500)).hasMessageContaining("dead");
    assertThatThrownBy(() -> track(LINE, traces, 0, 1300)).hasMessageContaining("0 to 1196 ms");
    assertThatThrownBy(() -> track(LINE, traces, 0, 530))
        .hasMessageContaining("no peak near 530 ms");
  }
}
