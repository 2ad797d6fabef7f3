package org.spectrace.desktop.tracking.editing;

import java.util.Map;
import java.util.Optional;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.model.MouseTool;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;

/** What the left button does while the Tracking window is in sight. */
final class TrackingTool implements MouseTool {
  enum Use {
    SEED("Seed", "Click an event to track it, or to correct the picks nearby."),
    PICK("Pick", "Click along a section to pick by hand. A double click ends the line."),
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

  private static final String NO_TRACE = "There is no trace there; click on an event.";

  private final HorizonEditor editor = HorizonEditor.get();
  private Use chosen = Use.LOOK;

  /** The click that the next manual pick is joined to. */
  private Optional<HandPick> lineEnd = Optional.empty();

  Use chosen() {
    return chosen;
  }

  void choose(Use use) {
    chosen = use;
    lineEnd = Optional.empty();
    Workspace.getDefault().take(this);
  }

  @Override
  public void putDown() {
    chosen = Use.LOOK;
    lineEnd = Optional.empty();
  }

  @Override
  public void clicked(Study study, Slice slice, int column, double sample) {
    if (chosen != Use.SEED && chosen != Use.PICK) {
      return;
    }
    if (slice.isMap()) {
      // With Pick, a click on a map only moves the sections to that place.
      if (chosen == Use.SEED && study.data().shape().cube()) {
        seedOnMap(
            study, slice.surface().orElseThrow(), slice.trace(column, (int) Math.round(sample)));
      }
      return;
    }
    double time = study.data().volume().sampling().timeAt(sample) + slice.lift(column);
    if (slice.trace(column) == Geometry.NO_TRACE || Double.isNaN(time)) {
      editor.say(NO_TRACE);
    } else if (chosen == Use.SEED) {
      editor.seed(study, new Seed(slice.trace(column), time));
    } else {
      pick(study, new HandPick(slice, column, time));
    }
  }

  /** A line goes on while its last pick stands, so Undo or another horizon ends it. */
  private void pick(Study study, HandPick click) {
    Optional<Horizon> horizon = new TrackingSettings(study).horizon();
    HandPick start =
        lineEnd
            .filter(click::isInLineWith)
            .filter(end -> horizon.filter(held -> held.time(end.trace()) == end.time()).isPresent())
            .orElse(click);
    editor.pick(study, click.lineFrom(start));
    lineEnd = Optional.of(click);
  }

  /**
   * On a horizon's own picks, a click only moves the sections. In a hole, it extends that horizon.
   */
  private void seedOnMap(Study study, Surface surface, int trace) {
    if (trace == Geometry.NO_TRACE) {
      editor.say(NO_TRACE);
      return;
    }
    TrackingSettings choices = new TrackingSettings(study);
    if (surface instanceof Surface.Along along
        && (along.shift() == 0 || choices.horizon().equals(Optional.of(along.horizon())))) {
      if (!along.horizon().has(trace)) {
        choices.setHorizon(along.horizon().name());
        MapSeed.on(new Surface.Along(along.horizon(), Optional.empty(), Map.of(), false), trace)
            .ifPresent(seed -> editor.seed(study, seed));
      }
      return;
    }
    MapSeed.on(surface, trace)
        .ifPresentOrElse(
            seed -> editor.seed(study, seed),
            () -> editor.say("The map has no time there; click on a section."));
  }

  @Override
  public boolean doubleClicked(Study study, Slice slice) {
    lineEnd = Optional.empty();
    return chosen == Use.PICK && !slice.isMap();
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
