package org.spectrace.desktop.workbench.display;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** File &gt; Copy Figure. */
@ActionID(category = "File", id = "org.spectrace.desktop.CopyFigure")
@ActionRegistration(displayName = "Copy Figure", lazy = false)
@ActionReference(path = "Menu/File", position = 360)
public final class CopyFigureAction extends StudyAction {
  public CopyFigureAction() {
    super("Copy Figure", Figures::copy);
  }
}
