package org.spectrace.desktop.workbench.session;

import java.nio.file.Path;
import java.util.Map;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.kit.StudyAction;

/** File &gt; Save Workspace. */
@ActionID(category = "File", id = "org.spectrace.desktop.SaveWorkspace")
@ActionRegistration(displayName = "Save Workspace", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/File", position = 394),
  @ActionReference(path = "Shortcuts", name = "D-S")
})
public final class SaveWorkspaceAction extends StudyAction {
  public SaveWorkspaceAction() {
    super(
        "&Save Workspace…",
        study ->
            Choosers.save(
                "Save Workspace", "work", WorkspaceFile.EXTENSION, SaveWorkspaceAction::save));
  }

  private static void save(Path file) {
    Stored stored = Session.get().snapshot();
    new Job("Saving the workspace")
        .run(
            progress -> {
              WorkspaceFile.write(stored, file);
              RecentFiles.add(file, Map.of());
              return "Saved " + file + ".";
            },
            Status::show);
  }
}
