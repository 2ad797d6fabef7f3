package org.spectrace.desktop.tracking.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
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

  private record Outcome(Difference difference, String sentence) {}

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Job job = new Job("Editing the horizon", HorizonEditor::explainUnlessRefused);
  private Optional<DataSet> tracked = Optional.empty();
  private String report = "";

  private HorizonEditor() {
    Workspace workspace = Workspace.getDefault();
    workspace.on(Change.DataClosed.class, closed -> stopTracking(closed.data()));
    workspace.on(Change.HistoryMoved.class, moved -> say(moved.sentence()));
    workspace.on(Change.PartChanged.class, HorizonEditor::followEdit);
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
    Draft draft = choices.draftOf(choices.horizonOrNew());
    CorrectionReach reach = choices.reach();
    String source = choices.source();
    run(
        study,
        "Track",
        draft,
        progress -> draft.seeded(seed, reach.traces(), progress),
        difference -> describeSeed(difference, source, reach));
    say("Tracking on " + source + "…");
  }

  /** Edits a horizon's picks in an area, in place of any work that is still going on. */
  void repair(Study study, String name, Repair repair, IntPredicate area) {
    Horizon old = Horizons.of(study.data()).named(name).orElse(null);
    if (old == null) {
      say("There is no longer a horizon called " + name + ".");
      return;
    }
    Draft draft = new TrackingSettings(study).draftOf(old);
    run(
        study,
        repair.title(),
        draft,
        progress -> repair.work().on(draft, area, progress),
        difference -> "Editing " + name + " " + difference.words() + ".");
    say("Editing " + name + "…");
  }

  /** Gives the horizon in hand, or a new one, manual picks at these times by trace. */
  void pick(Study study, Map<Integer, Double> picks) {
    TrackingSettings choices = new TrackingSettings(study);
    Horizon old = choices.horizonOrNew();
    double[] times = old.times();
    picks.forEach((trace, time) -> times[trace] = time);
    Horizon picked = new Horizon(old.name(), old.geometry(), times);
    Set<Integer> manual = new HashSet<>(Horizons.of(study.data()).manual(old.name()));
    manual.addAll(picks.keySet());
    make(
        study,
        "Pick",
        horizons -> horizons.with(picked).withManual(old.name(), manual),
        "Picking "
            + old.name()
            + " by hand "
            + new Difference(old, picked, study.data().volume().sampling()).words()
            + ".");
    choices.setHorizon(old.name());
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
          horizons -> withOrWithout(horizons, rest),
          "Erased " + Difference.picks(erased) + " of " + old.name() + ".");
    }
  }

  void startNew(Study study) {
    job.cancel();
    new TrackingSettings(study).setHorizon("");
    say("The next seed starts a new horizon.");
  }

  /** Renames a horizon. A name that is taken gets a number. */
  void rename(Study study, Horizon old, String wanted) {
    String name = Horizons.of(study.data()).freeName(wanted);
    make(
        study,
        "Rename",
        horizons -> horizons.replacing(old.name(), old.named(name)),
        old.name() + " is now " + name + ".");
  }

  void delete(Study study, Horizon old) {
    make(
        study,
        "Delete",
        horizons -> horizons.without(old.name()),
        "Deleted " + old.name() + "; Undo brings it back.");
  }

  private void run(
      Study study,
      String title,
      Draft draft,
      Function<Progress, Horizon> work,
      Function<Difference, String> words) {
    Optional<Horizon> before = Horizons.of(study.data()).named(draft.horizon().name());
    tracked = Optional.of(study.data());
    job.run(
        progress -> {
          Difference difference =
              new Difference(draft.horizon(), work.apply(progress), draft.volume().sampling());
          return new Outcome(difference, words.apply(difference));
        },
        outcome -> finish(study, title, before, outcome),
        stopped ->
            say(stopped.equals(Job.CANCELLED) ? "Cancelled; no pick was changed." : stopped));
  }

  private void finish(Study study, String title, Optional<Horizon> before, Outcome outcome) {
    Horizon edited = outcome.difference().after();
    if (!Horizons.of(study.data()).named(edited.name()).equals(before)) {
      say("The horizon changed in the meantime; try again.");
    } else if (outcome.difference().isEmpty()) {
      ChangeMarks.forget(study.data());
      say(outcome.sentence());
    } else {
      make(study, title, horizons -> withOrWithout(horizons, edited), outcome.sentence());
      new TrackingSettings(study).setHorizon(edited.name());
    }
  }

  /** A horizon goes with its last pick. */
  private static Horizons withOrWithout(Horizons horizons, Horizon edited) {
    return edited.picked().findAny().isPresent()
        ? horizons.with(edited)
        : horizons.without(edited.name());
  }

  private void make(Study study, String title, UnaryOperator<Horizons> edit, String sentence) {
    job.cancel();
    study.data().edit(title, edit.apply(Horizons.of(study.data())));
    say(sentence);
  }

  /** A horizon that is edited or renamed, also by Undo, comes to hand and shows its change. */
  private static void followEdit(Change.PartChanged change) {
    DataSet data = change.data();
    if (change.before().orElse(null) instanceof Horizons before) {
      ChangeMarks.forget(data);
      List<Horizon> now = Horizons.of(data).all();
      List<Horizon> old = before.all();
      for (int i = 0;
          i < now.size() && now.size() == old.size() && !data.studies().isEmpty();
          i++) {
        if (!old.contains(now.get(i))) {
          new TrackingSettings(data.frontStudy()).setHorizon(now.get(i).name());
          if (old.get(i).geometry() == now.get(i).geometry()) {
            ChangeMarks.show(
                data, new Difference(old.get(i), now.get(i), data.volume().sampling()));
          }
          return;
        }
      }
    }
  }

  void say(String sentence) {
    report = sentence;
    Status.show(sentence);
    listeners.forEach(Runnable::run);
  }

  private static String describeSeed(Difference difference, String source, CorrectionReach reach) {
    Horizon horizon = difference.after();
    int traces = horizon.geometry().traceCount();
    long picked = horizon.picked().count();
    String cover =
        horizon.name()
            + " covers "
            + picked
            + " of "
            + traces
            + " traces, tracked on "
            + source
            + ".";
    String change =
        difference.before().picked().findAny().isEmpty()
            ? ""
            : " This seed " + difference.words() + ".";
    if (difference.moved() == 0) {
      return cover + change + (picked < traces ? " Click beyond its edge to extend it." : "");
    }
    return cover
        + change
        + (reach == CorrectionReach.UNLIMITED
            ? ""
            : " To correct beyond " + reach + ", see More options.")
        + " If it was meant for another horizon, choose Undo and then New.";
  }

  /** A seed that misses is no reason for a dialog: the report says why. */
  private static void explainUnlessRefused(Throwable failure) {
    if (!(failure instanceof InputException)) {
      Dialogs.showFailure(failure);
    }
  }

  private void stopTracking(DataSet closed) {
    ChangeMarks.forget(closed);
    if (tracked.equals(Optional.of(closed))) {
      tracked = Optional.empty();
      job.cancel();
      say("");
    }
  }
}
