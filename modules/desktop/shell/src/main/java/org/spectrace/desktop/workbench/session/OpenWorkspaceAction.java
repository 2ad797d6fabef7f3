package org.spectrace.desktop.workbench.session;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.Choosers;

/** File &gt; Open Workspace. */
@ActionID(category = "File", id = "org.spectrace.desktop.OpenWorkspace")
@ActionRegistration(displayName = "Open &Workspace…")
@ActionReference(path = "Menu/File", position = 392, separatorBefore = 391)
public final class OpenWorkspaceAction implements ActionListener {
  @Override
  public void actionPerformed(ActionEvent event) {
    Choosers.open("Open Workspace", WorkspaceFile.EXTENSION)
        .ifPresent(file -> Session.get().open(file, () -> {}));
  }
}
