package org.spectrace.desktop.workbench.files;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.workbench.frequency.Way;
import org.spectrace.desktop.workbench.menu.StudyAction;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.ShownChains;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.task.Job;

/** File &gt; Copy as Command. */
@ActionID(category = "File", id = "org.spectrace.desktop.CopyCommand")
@ActionRegistration(displayName = "Copy as Command", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/File", position = 380),
  @ActionReference(path = "Shortcuts", name = "DS-C")
})
public final class CopyCommandAction extends StudyAction {
  public CopyCommandAction() {
    super("Copy as Co&mmand", CopyCommandAction::copy);
  }

  private static void copy(Study study) {
    DataSet data = study.data();
    Function<Progress, ShownChains> shown = Way.shownIn(study);
    Optional<Surface> surface = study.view().surface();
    Path horizons = Path.of(System.getProperty("spectrace.userdir", "."), "horizons");
    new Job("Writing the command")
        .run(
            progress ->
                new RunCommand(data.volume(), data.overrides(), shown.apply(progress), surface)
                    .line(horizons),
            line -> {
              Toolkit.getDefaultToolkit()
                  .getSystemClipboard()
                  .setContents(new StringSelection(line), null);
              StatusDisplayer.getDefault()
                  .setStatusText("Copied: " + line, StatusDisplayer.IMPORTANCE_ANNOTATION)
                  .clear(30_000);
            });
  }
}
