package org.spectrace.desktop.workbench.files;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Path;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.spectrace.desktop.workbench.menu.StudyAction;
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
    RunCommand command =
        new RunCommand(
            study.data().volume(),
            study.data().overrides(),
            study.editor().runnable(study.chain()),
            study.view().surface());
    Path horizons = Path.of(System.getProperty("spectrace.userdir", "."), "horizons");
    new Job("Writing the command")
        .run(
            progress -> command.line(horizons),
            line -> {
              Toolkit.getDefaultToolkit()
                  .getSystemClipboard()
                  .setContents(new StringSelection(line), null);
              StatusDisplayer.getDefault().setStatusText("Copied: " + line);
            });
  }
}
