package org.spectrace.desktop.tracking.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Event;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;

/** Edits of the horizon that is tracked on the F3 channel cube. It prints the manual's figures. */
class ChannelCubeTest {
  private static final Progress NONE = Progress.NONE;

  private final Volume cube = Volumes.open(PublicData.file("real/f3_channel_cube.sgy"));
  private final Geometry geometry = cube.geometry();
  private final Tracker tracker = Tracker.plan(cube, Chain.EMPTY, Steps.installed(), Map.of());
  private final Horizon tracked =
      tracker.track("h", new Seed(at(640, 555), 121), Execution.allCores());

  @AfterEach
  void close() {
    cube.close();
  }

  private int at(int inline, int crossline) {
    return IntStream.range(0, geometry.traceCount())
        .filter(trace -> geometry.inline(trace) == inline && geometry.crossline(trace) == crossline)
        .findFirst()
        .orElseThrow();
  }

  private Draft draft(Horizon horizon, Set<Integer> manual) {
    return new Draft(horizon, manual, cube, Chain.EMPTY, Steps.installed(), Map.of());
  }

  private Difference clicked(double time, CorrectionReach reach) {
    return change(
        draft(tracked, Set.of()).seeded(new Seed(at(606, 510), time), reach.traces(), NONE));
  }

  private Difference change(Horizon edited) {
    return new Difference(tracked, edited, cube.sampling());
  }

  @Test
  void aClickOnTheEventThatIsPickedMovesNothingWhereTrackingAgainMovesDistantPicks() {
    Horizon again = tracker.track(tracked, new Seed(at(606, 510), 116), Execution.allCores());
    assertThat(
            tracked.picked().filter(trace -> Math.abs(again.time(trace) - tracked.time(trace)) > 4))
        .hasSize(3);
    for (CorrectionReach reach : CorrectionReach.values()) {
      assertThat(clicked(116, reach).words()).isEqualTo("changed no pick");
    }
  }

  @Test
  void aClickOnTheNextPeakIsLocalUnlessAskedOtherwise() {
    int click = at(606, 510);
    Difference local = clicked(135, CorrectionReach.NEAR);
    assertThat(local.after().time(click) - tracked.time(click)).isGreaterThan(15);
    assertThat(local.traces())
        .hasSizeGreaterThan(100)
        .allMatch(
            trace ->
                Math.hypot(geometry.inline(trace) - 606, geometry.crossline(trace) - 510) <= 10);
    assertThat(clicked(135, CorrectionReach.UNLIMITED).moved()).isGreaterThan(14_000);
  }

  @Test
  void onlyErasingTouchesAManualPick() {
    int hand = at(608, 512);
    Horizon picked =
        Horizon.of("h", geometry, trace -> tracked.time(trace) + (trace == hand ? 5 : 0));
    Draft draft = draft(picked, Set.of(hand));
    IntPredicate area = Area.around(geometry, hand, 5);
    for (Horizon edited :
        List.of(
            draft.seeded(new Seed(at(606, 510), 135), 10, NONE),
            draft.seeded(new Seed(hand, 135), 10, NONE),
            draft.retracked(area, NONE),
            draft.smoothed(3, area, NONE),
            draft.snapped(Event.TROUGH, area, NONE))) {
      assertThat(edited.time(hand)).isEqualTo(picked.time(hand));
      assertThat(edited.time(at(660, 560))).isEqualTo(picked.time(at(660, 560)));
    }
    assertThat(draft.erased(area).has(hand)).isFalse();
  }

  @Test
  void aSeedIsFollowedPastALineOfManualPicks() {
    Horizon line =
        Horizon.of(
            "h",
            geometry,
            trace -> geometry.inline(trace) == 630 ? tracked.time(trace) : Double.NaN);
    Draft draft = draft(line, line.picked().boxed().collect(Collectors.toSet()));
    assertThat(draft.seeded(new Seed(at(640, 555), 121), 10, NONE).times())
        .isEqualTo(tracked.times());
  }

  /** Sixteen round holes, each 15 traces wide. */
  @Test
  void holesThatAreCutIntoItAreRestored() {
    IntPredicate holes =
        trace -> Math.hypot(geometry.row(trace) % 30 - 15, geometry.column(trace) % 30 - 15) <= 7;
    Draft holed = draft(draft(tracked, Set.of()).erased(holes), Set.of());
    Horizon filled = holed.filled(holes, NONE);
    assertThat(shareWithin(4, "Filled", filled, holes)).isGreaterThan(0.99);
    assertThat(
            shareWithin(
                1, "Snapped", draft(filled, Set.of()).snapped(Event.PEAK, holes, NONE), holes))
        .isGreaterThan(0.99);
    assertThat(shareWithin(1, "Retracked", holed.retracked(holes, NONE), holes))
        .isGreaterThan(0.99);
  }

  private double shareWithin(double distance, String how, Horizon restored, IntPredicate holes) {
    double share =
        tracked
            .picked()
            .filter(holes)
            .map(trace -> Math.abs(restored.time(trace) - tracked.time(trace)) <= distance ? 1 : 0)
            .average()
            .orElseThrow();
    System.out.println(how + ": " + share + " within " + distance + " ms");
    return share;
  }
}
