package org.spectrace.desktop.workbench.export;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Path;
import java.util.function.Function;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;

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
    Function<Progress, ShownChains> shown = study.shown();
    Slice slice = study.view().slice();
    Path horizons = Path.of(System.getProperty("spectrace.userdir", "."), "horizons");
    new Job("Writing the command")
        .run(
            progress ->
                new RunCommand(data.volume(), data.overrides(), shown.apply(progress), slice)
                    .line(horizons),
            line -> {
              Toolkit.getDefaultToolkit()
                  .getSystemClipboard()
                  .setContents(new StringSelection(line), null);
              Status.show("Copied: " + line);
            });
  }
}
