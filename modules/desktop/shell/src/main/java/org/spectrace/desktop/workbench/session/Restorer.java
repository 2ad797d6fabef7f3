package org.spectrace.desktop.workbench.session;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.workbench.summary.Summary;

/** Opens a workspace's data one after another, and asks for a file that has moved. */
final class Restorer {

  private final Deque<Stored.Data> waiting;
  private final Consumer<Stored.Data> onSkipped;
  private final Runnable onDamaged;
  private final Runnable onFinished;
  private @Nullable Study front;

  private final Workspace workspace;
  private final PartTexts parts;

  /**
   * The first two listeners hear of data that is not opened and of a part that is not read, so that
   * no work is lost.
   */
  Restorer(
      Workspace workspace,
      PartTexts parts,
      List<Stored.Data> data,
      Consumer<Stored.Data> onSkipped,
      Runnable onDamaged,
      Runnable onFinished) {
    this.onDamaged = onDamaged;
    this.workspace = workspace;
    this.parts = parts;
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
    if (front != null) {
      front.activate();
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

    Volume volume = loaded.volume();
    String origin =
        volume.file().map(file -> Summary.size(file.toFile().length())).orElse("synthetic");
    DataSet data = workspace.open(volume, origin, loaded.overrides());
    if (!loaded.overrides().equals(stored.source().overrides())) {
      Dialogs.warn(
          volume.name()
              + " has headers that release 1.0.0 ignored. It is read as it was then, so that its horizons stay on their events."
              + " To correct it, choose File > Reopen with Overrides and clear “Read as release 1.0.0 did”; the horizons move with their events.");
    }
    parts.add(data, loaded.parts());
    if (!loaded.parts().problems().isEmpty()) {
      onDamaged.run();
    }
    data.restore(stored.state());
    data.viewports().inline().display().restore(stored.display());
    for (Stored.Tab tab : stored.tabs()) {
      Study study = data.addStudy(tab.chain(), tab.settings());
      front = tab.current() || front == null ? study : front;
    }
  }
}
