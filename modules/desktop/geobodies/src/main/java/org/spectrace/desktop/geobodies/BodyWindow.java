package org.spectrace.desktop.geobodies;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The Bodies window. */
@TopComponent.Description(
    preferredID = BodyWindow.ID,
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "parameters", openAtStartup = false, position = 970)
@ActionID(category = "Window", id = "org.spectrace.desktop.geobodies.Window")
@ActionReference(path = "Menu/Window", position = 27)
@TopComponent.OpenActionRegistration(displayName = "Bodies", preferredID = BodyWindow.ID)
public final class BodyWindow extends CubeWindow {
  static final String ID = "SpectraceBodies";

  public BodyWindow() {
    super("Bodies", "bodies", BodyPanel::new);
  }

  static void bringUp() {
    BodyActions.bringUp(ID);
  }
}
