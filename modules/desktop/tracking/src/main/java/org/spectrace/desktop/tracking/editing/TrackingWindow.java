package org.spectrace.desktop.tracking.editing;

import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.kit.SideWindow;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;

/** The Tracking window. Its tools work only while it is in sight, so no click surprises. */
@TopComponent.Description(
    preferredID = TrackingWindow.ID,
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "parameters", openAtStartup = false, position = 900)
public final class TrackingWindow extends SideWindow {
  static final String ID = "SpectraceTracking";

  private final TrackingTool tools = new TrackingTool();

  private @Nullable TrackingPanel panel;

  public TrackingWindow() {
    super("Tracking", "tracking");
    HorizonEditor.get().addListener(this::refresh);
  }

  /** Brings the window into sight, with a tool in hand. */
  static void take(TrackingTool.Use tool) {
    if (WindowManager.getDefault().findTopComponent(ID) instanceof TrackingWindow window) {
      window.open();
      window.requestVisible();
      window.tools.choose(tool);
      window.refresh();
    }
  }

  @Override
  protected void refresh() {
    Study study = study().orElse(null);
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
    ChangeMarks.setVisible(true);
  }

  @Override
  protected void componentHidden() {
    ChangeMarks.setVisible(false);
    Workspace.getDefault().putDown(tools);
  }
}
