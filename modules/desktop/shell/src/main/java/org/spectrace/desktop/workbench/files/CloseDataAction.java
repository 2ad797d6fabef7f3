package org.spectrace.desktop.workbench.files;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.workbench.export.Exporter;

/** File &gt; Close Data. */
@ActionID(category = "File", id = "org.spectrace.desktop.CloseData")
@ActionRegistration(displayName = "Close Data", lazy = false)
@ActionReference(path = "Menu/File", position = 400, separatorAfter = 450)
public final class CloseDataAction extends StudyAction {
  public CloseDataAction() {
    super("&Close Data", study -> close(study.data()));
  }

  public static void close(DataSet data) {
    if (Exporter.stopExports(data::equals)) {
      data.workspace().close(data);
    }
  }
}
