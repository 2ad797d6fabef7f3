package org.spectrace.desktop.workbench.tracking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openide.awt.StatusDisplayer;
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
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.task.Dialogs;
import org.spectrace.desktop.workbench.task.Job;

/** What the user does to horizons, and a sentence on how it went. Use it on the event thread. */
final class HorizonEditor {
  private static final HorizonEditor INSTANCE = new HorizonEditor();

  private record Outcome(Horizon horizon, String sentence) {}

  private final Map<DataSet, History> histories = new HashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Job job = new Job("Tracking", HorizonEditor::explainUnlessRefused);
  private Optional<DataSet> tracked = Optional.empty();
  private String report = "";

  private HorizonEditor() {
    Workspace.get().addListener(this::forgetClosedData);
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

  History history(Study study) {
    return histories.computeIfAbsent(study.data(), History::new);
  }

  /** Tracks from a seed, in place of any tracking that is still going on. */
  void seed(Study study, Seed seed) {
    Choices choices = new Choices(study);
    Volume volume = study.data().volume();
    Optional<Horizon> before = choices.horizon();
    String name = study.data().horizons().freeName("Horizon");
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
        outcome ->
            make(
                study,
                new Edit("Track", before, Optional.of(outcome.horizon())),
                outcome.sentence()),
        stopped ->
            say(stopped.equals(Job.CANCELLED) ? "Cancelled; no pick was changed." : stopped));
    say("Tracking on " + source + "…");
  }

  void cancel() {
    job.abandon();
  }

  void erase(Study study, Slice slice, Region box) {
    Horizon old = new Choices(study).horizon().orElse(null);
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
          new Edit("Erase", Optional.of(old), Optional.of(rest).filter(any -> left > 0)),
          "Erased " + picks(erased) + " of " + old.name() + ".");
    }
  }

  void startNew(Study study) {
    job.cancel();
    new Choices(study).setHorizon("");
    say("The next seed starts a new horizon.");
  }

  /** Renames a horizon. A name that is taken gets a number. */
  void rename(Study study, Horizon old, String wanted) {
    if (!wanted.isEmpty() && !wanted.equals(old.name())) {
      String name = study.data().horizons().freeName(wanted);
      make(
          study,
          new Edit("Rename", Optional.of(old), Optional.of(old.named(name))),
          old.name() + " is now " + name + ".");
    }
  }

  void delete(Study study, Horizon old) {
    make(
        study,
        new Edit("Delete", Optional.of(old), Optional.empty()),
        "Deleted " + old.name() + "; Undo brings it back.");
  }

  /** While a seed is being tracked, that is what is undone. */
  void undo(Study study) {
    if (busy()) {
      cancel();
    } else {
      step(study, History::undo, "Undid ");
    }
  }

  void redo(Study study) {
    job.cancel();
    step(study, History::redo, "Redid ");
  }

  private void step(Study study, Function<History, Optional<Edit>> move, String verb) {
    Optional<Edit> edit = move.apply(history(study));
    edit.ifPresent(made -> select(study, made));
    say(edit.map(made -> verb + made.title() + ".").orElse(""));
  }

  private void make(Study study, Edit edit, String sentence) {
    job.cancel();
    if (history(study).make(edit)) {
      select(study, edit);
      say(sentence);
    } else {
      say("The horizon changed while it was being tracked; click the seed again.");
    }
  }

  private static void select(Study study, Edit edit) {
    new Choices(study).setHorizon(edit.after().map(Horizon::name).orElse(""));
  }

  void say(String sentence) {
    report = sentence;
    StatusDisplayer.getDefault().setStatusText(Controls.plain(sentence));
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

  private void forgetClosedData() {
    List<DataSet> open = Workspace.get().dataSets();
    histories.keySet().retainAll(open);
    if (tracked.isPresent() && !open.contains(tracked.get())) {
      tracked = Optional.empty();
      job.cancel();
      say("");
    }
  }
}
