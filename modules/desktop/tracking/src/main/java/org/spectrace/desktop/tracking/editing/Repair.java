package org.spectrace.desktop.tracking.editing;

import java.util.function.IntPredicate;
import org.spectrace.core.horizon.Event;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;

/**
 * An edit of a whole horizon, or of its part in a polygon.
 *
 * @param title its name in a menu and in Undo
 * @param verb as in "the area to erase"
 */
record Repair(String title, String verb, Work work) {
  interface Work {
    Horizon on(Draft draft, IntPredicate area, Progress progress);
  }

  static final Repair ERASE =
      new Repair("Erase", "erase", (draft, area, progress) -> draft.erased(area));
  static final Repair RETRACK = new Repair("Retrack", "retrack", Draft::retracked);
  static final Repair FILL = new Repair("Fill Holes", "fill", Draft::filled);

  static Repair smooth(int reach) {
    return new Repair(
        "Smooth", "smooth", (draft, area, progress) -> draft.smoothed(reach, area, progress));
  }

  static Repair snap(Event event) {
    String title =
        switch (event) {
          case PEAK -> "Snap to Peak";
          case TROUGH -> "Snap to Trough";
          case ZERO -> "Snap to Zero Crossing";
        };
    return new Repair(
        title, "snap", (draft, area, progress) -> draft.snapped(event, area, progress));
  }
}
