package org.spectrace.desktop.wells.calibrating;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** Well &gt; Calibrate Map. */
@ActionID(category = "Well", id = "org.spectrace.desktop.CalibrateMap")
@ActionRegistration(displayName = "Calibrate Map…", lazy = false)
@ActionReference(path = "Menu/Well", position = 620)
public final class CalibrateAction extends StudyAction {
  public CalibrateAction() {
    super("&Calibrate Map…", CalibrationDialog::open);
  }
}
