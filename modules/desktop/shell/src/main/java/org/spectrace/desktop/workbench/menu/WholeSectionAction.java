package org.spectrace.desktop.workbench.menu;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** View &gt; Whole Section. */
@ActionID(category = "View", id = "org.spectrace.desktop.WholeSection")
@ActionRegistration(displayName = "Whole Section", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/View", position = 10),
  @ActionReference(path = "Shortcuts", name = "D-0")
})
public final class WholeSectionAction extends StudyAction {
  public WholeSectionAction() {
    super("&Whole Section", study -> study.view().viewport().showAll());
  }
}
