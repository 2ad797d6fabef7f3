package org.spectrace.desktop.workbench.display;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** File &gt; Export Figure. */
@ActionID(category = "File", id = "org.spectrace.desktop.ExportFigure")
@ActionRegistration(displayName = "Export Figure", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/File", position = 350),
  @ActionReference(path = "Shortcuts", name = "D-P")
})
public final class ExportFigureAction extends StudyAction {
  public ExportFigureAction() {
    super("Export &Figure…", Figures::export);
  }
}
