package org.spectrace.desktop.tracking.editing;

import org.spectrace.core.horizon.Seed;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.model.MouseTool;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;

/** What the left button does while the Tracking window is in sight. */
final class TrackingTool implements MouseTool {
  enum Use {
    SEED(
        "Seed",
        "Click an event to track it. Beyond the horizon's edge a click extends it; over its picks, a click corrects them."),
    ERASE("Erase", "Drag a box round the picks to erase, on a section or a map."),
    LOOK("Look", "Clicks and drags change no horizon.");

    private final String title;
    private final String hint;

    Use(String title, String hint) {
      this.title = title;
      this.hint = hint;
    }

    String title() {
      return title;
    }

    String hint() {
      return hint;
    }
  }

  private final HorizonEditor editor = HorizonEditor.get();
  private Use chosen = Use.LOOK;

  Use chosen() {
    return chosen;
  }

  void choose(Use use) {
    chosen = use;
    Workspace.getDefault().take(this);
  }

  @Override
  public void putDown() {
    chosen = Use.LOOK;
  }

  @Override
  public void clicked(Study study, Slice slice, int column, double sample) {
    // A click on a map only moves the sections to that place.
    if (chosen != Use.SEED || slice.isMap()) {
      return;
    }
    double time = study.data().volume().sampling().timeAt(sample) + slice.lift(column);
    if (slice.trace(column) == Geometry.NO_TRACE || Double.isNaN(time)) {
      editor.say("There is no trace there; click on an event.");
    } else {
      editor.seed(study, new Seed(slice.trace(column), time));
    }
  }

  @Override
  public boolean drawsBoxes() {
    return chosen == Use.ERASE;
  }

  @Override
  public void boxed(Study study, Slice slice, Region box) {
    editor.erase(study, slice, box);
  }

  /** While a seed is being tracked, that is what is undone. */
  @Override
  public boolean undo() {
    boolean busy = editor.busy();
    editor.cancel();
    return busy;
  }
}
