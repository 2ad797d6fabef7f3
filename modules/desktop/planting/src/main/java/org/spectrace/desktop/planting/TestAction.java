package org.spectrace.desktop.planting;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** Analysis &gt; Test on This Data. */
@ActionID(category = "Analysis", id = "org.spectrace.desktop.TestOnThisData")
@ActionRegistration(displayName = "Test on This Data…", lazy = false)
@ActionReference(path = "Menu/Analysis", position = 300, separatorBefore = 200)
public final class TestAction extends StudyAction {
  public TestAction() {
    super("Test on This &Data…", TrialDialog::open);
  }
}
