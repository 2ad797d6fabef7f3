package org.spectrace.desktop.tracking.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.tracking.horizons.Horizons;

/** What the user does to horizons, and a sentence on how it went. Use it on the event thread. */
final class HorizonEditor {
  private static final HorizonEditor INSTANCE = new HorizonEditor();

  private record Outcome(Horizon horizon, String sentence) {}

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Job job = new Job("Tracking", HorizonEditor::explainUnlessRefused);
  private Optional<DataSet> tracked = Optional.empty();
  private String report = "";

  private HorizonEditor() {
    Workspace workspace = Workspace.getDefault();
    workspace.on(Change.DataClosed.class, closed -> stopTracking(closed.data()));
    workspace.on(Change.HistoryMoved.class, moved -> say(moved.sentence()));
    workspace.on(Change.PartChanged.class, HorizonEditor::selectEdited);
  }

  static HorizonEditor get() {
    return INSTANCE;
  }

  /** The listener hears of each new report. */
  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  String report() {
    return report;
  }

  boolean busy() {
    return job.fraction().isPresent();
  }

  /** Tracks from a seed, in place of any tracking that is still going on. */
  void seed(Study study, Seed seed) {
    TrackingSettings choices = new TrackingSettings(study);
    Volume volume = study.data().volume();
    Optional<Horizon> before = choices.horizon();
    String name = Horizons.of(study.data()).freeName("Horizon");
    Chain filters = choices.filters();
    Steps steps = study.editor().steps();
    Map<String, String> options = choices.options();
    String source = choices.source();
    tracked = Optional.of(study.data());
    job.run(
        progress -> {
          Tracker tracker =
              FieldTitles.of(Tracker.OPTIONS)
                  .during(() -> Tracker.plan(volume, filters, steps, options));
          Horizon old =
              before.orElseGet(() -> Horizon.of(name, volume.geometry(), trace -> Double.NaN));
          Horizon horizon = tracker.track(old, seed, Execution.allCores(progress));
          return new Outcome(horizon, describe(old, horizon, source, volume.sampling()));
        },
        outcome -> finishTracking(study, before, outcome),
        stopped ->
            say(stopped.equals(Job.CANCELLED) ? "Cancelled; no pick was changed." : stopped));
    say("Tracking on " + source + "…");
  }

  void cancel() {
    job.abandon();
  }

  void erase(Study study, Slice slice, Region box) {
    Horizon old = new TrackingSettings(study).horizon().orElse(null);
    if (old == null) {
      say("Choose the horizon to erase from.");
      return;
    }
    Horizon rest = Eraser.erase(old, slice, study.data().volume().sampling(), box);
    long left = rest.picked().count();
    long erased = old.picked().count() - left;
    if (erased == 0) {
      say(old.name() + " has no pick in that box.");
    } else {
      make(
          study,
          "Erase",
          horizons -> left > 0 ? horizons.with(rest) : horizons.without(old.name()),
          "Erased " + picks(erased) + " of " + old.name() + ".");
    }
  }

  void startNew(Study study) {
    job.cancel();
    new TrackingSettings(study).setHorizon("");
    say("The next seed starts a new horizon.");
  }

  /** Renames a horizon. A name that is taken gets a number. */
  void rename(Study study, Horizon old, String wanted) {
    if (!wanted.isEmpty() && !wanted.equals(old.name())) {
      String name = Horizons.of(study.data()).freeName(wanted);
      make(
          study,
          "Rename",
          horizons -> horizons.replacing(old.name(), old.named(name)),
          old.name() + " is now " + name + ".");
    }
  }

  void delete(Study study, Horizon old) {
    make(
        study,
        "Delete",
        horizons -> horizons.without(old.name()),
        "Deleted " + old.name() + "; Undo brings it back.");
  }

  private void finishTracking(Study study, Optional<Horizon> before, Outcome outcome) {
    Horizon grown = outcome.horizon();
    if (Horizons.of(study.data()).named(grown.name()).equals(before)) {
      make(study, "Track", horizons -> horizons.with(grown), outcome.sentence());
      new TrackingSettings(study).setHorizon(grown.name());
    } else {
      say("The horizon changed while it was being tracked; click the seed again.");
    }
  }

  private void make(Study study, String title, UnaryOperator<Horizons> edit, String sentence) {
    job.cancel();
    study.data().edit(title, edit.apply(Horizons.of(study.data())));
    say(sentence);
  }

  /** A horizon that is edited or renamed, also by Undo, becomes the one in hand. */
  private static void selectEdited(Change.PartChanged change) {
    if (change.before().orElse(null) instanceof Horizons before
        && !change.data().studies().isEmpty()) {
      Horizons now = Horizons.of(change.data());
      if (now.all().size() == before.all().size()) {
        now.all().stream()
            .filter(horizon -> !before.all().contains(horizon))
            .findFirst()
            .ifPresent(
                edited ->
                    new TrackingSettings(change.data().frontStudy()).setHorizon(edited.name()));
      }
    }
  }

  void say(String sentence) {
    report = sentence;
    Status.show(sentence);
    listeners.forEach(Runnable::run);
  }

  private static String describe(Horizon old, Horizon horizon, String source, Sampling sampling) {
    int traces = horizon.geometry().traceCount();
    long picked = horizon.picked().count();
    long had = old.picked().count();
    long moved =
        IntStream.range(0, traces)
            .filter(
                trace -> Math.abs(horizon.time(trace) - old.time(trace)) > sampling.interval() / 2)
            .count();
    return horizon.name()
        + " covers "
        + picked
        + " of "
        + traces
        + " traces, tracked on "
        + source
        + "."
        + (had == 0
            ? ""
            : " This seed added "
                + picks(picked - had)
                + (moved == 0 ? "." : " and moved " + moved + "."))
        + (moved > 0 ? " If it was meant for another horizon, choose Undo and then New." : "")
        + (moved == 0 && picked < traces ? " Click beyond its edge to extend it." : "");
  }

  private static String picks(long count) {
    return count + (count == 1 ? " pick" : " picks");
  }

  /** A seed that misses is no reason for a dialog: the report says why. */
  private static void explainUnlessRefused(Throwable failure) {
    if (!(failure instanceof InputException)) {
      Dialogs.showFailure(failure);
    }
  }

  private void stopTracking(DataSet closed) {
    if (tracked.equals(Optional.of(closed))) {
      tracked = Optional.empty();
      job.cancel();
      say("");
    }
  }
}
