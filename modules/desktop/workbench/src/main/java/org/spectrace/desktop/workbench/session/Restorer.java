package org.spectrace.desktop.workbench.session;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.desktop.workbench.explorer.Summary;
import org.spectrace.desktop.workbench.files.Choosers;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.task.Dialogs;
import org.spectrace.desktop.workbench.task.Job;

/** Opens a workspace's data one after another, and asks for a file that has moved. */
final class Restorer {
  private record Loaded(Volume volume, String origin, List<Horizon> horizons) {}

  private final Deque<Stored.Data> waiting;
  private final Consumer<Stored.Data> onSkipped;
  private final Runnable onFinished;
  private @Nullable Study front;

  /** The first listener gets data that could not be opened, so that its horizons are not lost. */
  Restorer(List<Stored.Data> data, Consumer<Stored.Data> onSkipped, Runnable onFinished) {
    waiting = new ArrayDeque<>(data);
    this.onSkipped = onSkipped;
    this.onFinished = onFinished;
  }

  void next() {
    Stored.Data data = waiting.poll();
    if (data != null) {
      load(data, data.source());
      return;
    }
    if (front != null && front.data().studies().contains(front)) {
      Workspace.get().setCurrent(front);
    }
    onFinished.run();
  }

  private void load(Stored.Data data, Stored.Source source) {
    new Job("Opening " + source.name(), failure -> {})
        .run(
            progress -> read(data, source, progress),
            loaded -> {
              show(data, loaded);
              next();
            },
            sentence -> askWhere(data, sentence),
            loaded -> loaded.volume().close());
  }

  private void askWhere(Stored.Data data, String sentence) {
    Stored.Source source = data.source();
    if (source.file().isEmpty()) {
      Dialogs.showFailure(new InputException(sentence));
    } else if (!sentence.equals(Job.CANCELLED)
        && Dialogs.confirm(
            sentence + " If " + source.name() + " has moved, show where it is now.", "Locate…")) {
      JFileChooser chooser = Choosers.create("Locate " + source.name());
      chooser.setSelectedFile(new File(source.name()));
      if (Choosers.approved(chooser, "Open")) {
        load(data, source.movedTo(chooser.getSelectedFile().toPath()));
        return;
      }
    }
    onSkipped.accept(data);
    next();
  }

  private static Loaded read(Stored.Data data, Stored.Source source, Progress progress) {
    Volume volume =
        source
            .file()
            .map(file -> Volumes.open(file, source.overrides(), progress))
            .orElseGet(() -> example(source.name()));
    try {
      if (!data.horizons().isEmpty() && Snapshots.surveyOf(volume.geometry()) != source.survey()) {
        throw new InputException(
            volume.name()
                + " does not have the traces that the workspace's horizons were picked on.");
      }
      return new Loaded(
          volume,
          volume.file().map(file -> Summary.size(file.toFile().length())).orElse("synthetic"),
          data.horizons().stream()
              .map(picks -> PackedPicks.unpack(picks, volume.geometry()))
              .toList());
    } catch (InputException e) {
      volume.close();
      throw e;
    }
  }

  private static Volume example(String name) {
    for (StepCall call : Chain.parse(name).calls()) {
      for (SyntheticModel model : Lookup.getDefault().lookupAll(SyntheticModel.class)) {
        if (model.declaration().id().equals(call.id())) {
          return model.build(Values.of(model.declaration().parameters(), call.options()));
        }
      }
    }
    throw new InputException(
        "The example " + name + " is not installed; enable its module under Tools > Plugins.");
  }

  private void show(Stored.Data stored, Loaded loaded) {
    Chain first = stored.tabs().stream().map(Stored.Tab::chain).findFirst().orElse(Chain.EMPTY);
    DataSet data =
        Workspace.get().open(loaded.volume(), loaded.origin(), stored.source().overrides(), first);
    loaded.horizons().forEach(data.horizons()::put);
    data.restore(stored.state());
    data.viewport().display().restore(stored.display());
    for (int i = 0; i < stored.tabs().size(); i++) {
      Stored.Tab tab = stored.tabs().get(i);
      Study study = i == 0 ? data.studies().get(0) : data.addStudy(tab.chain());
      study.settings().setAll(tab.settings());
      Workspace.get().setCurrent(study);
      front = tab.current() ? study : front;
    }
  }
}
