package org.spectrace.desktop.workbench.files;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** File &gt; Reopen with Overrides. */
@ActionID(category = "File", id = "org.spectrace.desktop.Reopen")
@ActionRegistration(displayName = "Reopen with Overrides", lazy = false)
@ActionReference(path = "Menu/File", position = 150)
public final class ReopenAction extends StudyAction {
  public ReopenAction() {
    super("&Reopen with Overrides…", study -> Opener.reopen(study.data()));
  }
}
