package org.spectrace.desktop.workbench.export;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** File &gt; Export SEG-Y. */
@ActionID(category = "File", id = "org.spectrace.desktop.Export")
@ActionRegistration(displayName = "Export SEG-Y", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/File", position = 300),
  @ActionReference(path = "Shortcuts", name = "D-E")
})
public final class ExportAction extends StudyAction {
  public ExportAction() {
    super("&Export SEG-Y…", Exporter::export);
  }
}
