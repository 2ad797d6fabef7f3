package org.spectrace.desktop.tracking.editing;

import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Event;
import org.spectrace.core.horizon.Gridding;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.FieldTitles;

/**
 * A horizon that is about to be edited, with the filters and options to track it by. Each edit
 * gives a new horizon, and none but erasing touches a manual pick. They may read traces, so call
 * them off the event thread.
 */
record Draft(
    Horizon horizon,
    Set<Integer> manual,
    Volume volume,
    Chain filters,
    Steps steps,
    Map<String, String> options) {

  /** Whether a seed here corrects the horizon. Beyond its tracked picks, a seed extends it. */
  boolean isCorrectedBy(Seed seed) {
    int trace = seed.trace();
    if (!manual.contains(trace)) {
      return horizon.has(trace);
    }
    return horizon
        .picked()
        .filter(Area.around(horizon.geometry(), trace, 1))
        .anyMatch(beside -> !manual.contains(beside));
  }

  /**
   * With one more seed. The event is followed through manual picks, which would otherwise wall off
   * a part of the survey.
   *
   * @param reach how many traces from the seed a correction may change
   */
  Horizon seeded(Seed seed, double reach, Progress progress) {
    Horizon tracked = mixed(trace -> !manual.contains(trace), horizon::time, trace -> Double.NaN);
    Execution execution = Execution.allCores(progress);
    return taking(
        isCorrectedBy(seed)
            ? tracker(options)
                .correct(
                    tracked, seed, Area.around(horizon.geometry(), seed.trace(), reach), execution)
            : tracker(options).track(tracked, seed, execution),
        trace -> true);
  }

  Horizon erased(IntPredicate area) {
    return mixed(area, trace -> Double.NaN, horizon::time);
  }

  /** Manual picks in the area are seeds, as are the picks around it. */
  Horizon retracked(IntPredicate area, Progress progress) {
    return tracker(options)
        .retrack(horizon, area.and(trace -> !manual.contains(trace)), Execution.allCores(progress));
  }

  Horizon filled(IntPredicate area, Progress progress) {
    return taking(Gridding.filled(horizon, progress), area);
  }

  Horizon smoothed(int reach, IntPredicate area, Progress progress) {
    return taking(Gridding.smoothed(horizon, reach, progress), area);
  }

  Horizon snapped(Event event, IntPredicate area, Progress progress) {
    Horizon events =
        tracker(Map.of(Tracker.EVENT.name(), Tracker.EVENT.type().format(event)))
            .eventsNear(
                mixed(area, horizon::time, trace -> Double.NaN), Execution.allCores(progress));
    return taking(events, events::has);
  }

  private Tracker tracker(Map<String, String> chosen) {
    return FieldTitles.of(Tracker.OPTIONS)
        .during(() -> Tracker.plan(volume, filters, steps, chosen));
  }

  private Horizon taking(Horizon edited, IntPredicate area) {
    return mixed(area.and(trace -> !manual.contains(trace)), edited::time, horizon::time);
  }

  private Horizon mixed(
      IntPredicate area, IntToDoubleFunction inside, IntToDoubleFunction outside) {
    return Horizon.of(
        horizon.name(),
        horizon.geometry(),
        trace -> (area.test(trace) ? inside : outside).applyAsDouble(trace));
  }
}
