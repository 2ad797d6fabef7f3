package org.spectrace.desktop.workbench.map;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.workbench.menu.StudyAction;

/** View &gt; Section and Map. */
@ActionID(category = "View", id = "org.spectrace.desktop.SecondView")
@ActionRegistration(displayName = "Section and Map", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/View", position = 5),
  @ActionReference(path = "Shortcuts", name = "D-M")
})
public final class SecondViewAction extends StudyAction {
  public SecondViewAction() {
    super("Section and &Map", Views::openSecond);
  }
}
