package org.spectrace.desktop.workbench.tracking;

import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.window.SideWindow;

/** The Tracking window. Its tools work only while it is in sight, so no click surprises. */
@TopComponent.Description(
    preferredID = TrackingWindow.ID,
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "parameters", openAtStartup = false, position = 900)
public final class TrackingWindow extends SideWindow {
  static final String ID = "SpectraceTracking";

  private final Tools tools = new Tools();
  private boolean inSight;
  private @Nullable TrackingPanel panel;

  public TrackingWindow() {
    super("Tracking");
    HorizonEditor.get().addListener(this::refresh);
  }

  /** Brings the window into sight, with a tool in hand. */
  static void take(Tools.Tool tool) {
    if (WindowManager.getDefault().findTopComponent(ID) instanceof TrackingWindow window) {
      window.tools.choose(tool);
      window.open();
      window.requestVisible();
      window.refresh();
    }
  }

  @Override
  protected void refresh() {
    if (inSight) {
      tools.takeUp();
    }
    Study study = Workspace.get().current().orElse(null);
    if (study == null) {
      panel = null;
      setContent(hint("Open a line or a cube to track horizons on it."));
      return;
    }
    if (panel == null || panel.study() != study) {
      panel = new TrackingPanel(study, tools);
    }
    setContent(panel);
    panel.refresh();
  }

  @Override
  protected void componentShowing() {
    inSight = true;
    tools.takeUp();
  }

  @Override
  protected void componentHidden() {
    inSight = false;
    tools.putDown();
  }
}
