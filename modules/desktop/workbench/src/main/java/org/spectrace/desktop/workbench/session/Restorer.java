package org.spectrace.desktop.workbench.session;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.workbench.explorer.Summary;
import org.spectrace.desktop.workbench.files.Choosers;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.task.Dialogs;
import org.spectrace.desktop.workbench.task.Job;

/** Opens a workspace's data one after another, and asks for a file that has moved. */
final class Restorer {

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
            progress -> StoredVolumes.load(data, source, progress),
            loaded -> {
              try {
                show(data, loaded);
              } finally {
                // Nothing is saved until the last one is done.
                next();
              }
            },
            sentence -> askWhere(data, sentence),
            loaded -> loaded.volume().close());
  }

  private void askWhere(Stored.Data data, String sentence) {
    Stored.Source source = data.source();
    if (source.file().isEmpty()) {
      Dialogs.showFailure(new InputException(sentence));
    } else if (sentence.equals(Dialogs.sentenceFor(new OutOfMemoryError()))) {
      Dialogs.showFailure(new InputException(source.name() + " was not opened. " + sentence));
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

  private void show(Stored.Data stored, StoredVolumes.Loaded loaded) {
    Chain first = stored.tabs().stream().map(Stored.Tab::chain).findFirst().orElse(Chain.EMPTY);
    Volume volume = loaded.volume();
    String origin =
        volume.file().map(file -> Summary.size(file.toFile().length())).orElse("synthetic");
    DataSet data = Workspace.get().open(volume, origin, loaded.overrides(), first);
    if (!loaded.overrides().equals(stored.source().overrides())) {
      Dialogs.warn(
          volume.name()
              + " has headers that release 1.0.0 ignored. It is read as it was then, so that its horizons stay on their events."
              + " To correct it, choose File > Reopen with Overrides and clear “Read as release 1.0.0 did”; the horizons move with their events.");
    }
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
