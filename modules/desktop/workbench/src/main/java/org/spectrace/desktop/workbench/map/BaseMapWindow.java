package org.spectrace.desktop.workbench.map;

import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.task.Job;
import org.spectrace.desktop.workbench.window.SideWindow;

/** The Base Map window, which follows the current data. */
@TopComponent.Description(
    preferredID = BaseMapWindow.ID,
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "basemap", openAtStartup = false)
@ActionID(category = "Window", id = "org.spectrace.desktop.BaseMap")
@ActionReference(path = "Menu/Window", position = 25)
@TopComponent.OpenActionRegistration(displayName = "&Base Map", preferredID = BaseMapWindow.ID)
public final class BaseMapWindow extends SideWindow {
  static final String ID = "SpectraceBaseMap";

  private final Job job = new Job("Base map");
  private @Nullable DataSet shown;

  public BaseMapWindow() {
    super("Base Map");
  }

  @Override
  protected void refresh() {
    DataSet data = Workspace.get().current().map(Study::data).orElse(null);
    if (data == null) {
      job.cancel();
      setContent(hint("Open a cube or a line to see where it lies."));
    } else if (data != shown) {
      setContent(hint(""));
      job.run(
          progress -> new SurveyPlan(data.volume().geometry()),
          plan -> setContent(new BaseMap(data, plan)),
          sentence -> setContent(hint(sentence)));
    }
    shown = data;
    repaint();
  }

  /** Opens the window with a session's first cube; a 2D line has less need of it. */
  @OnShowing
  public static final class WithFirstCube implements Runnable {
    private boolean opened;

    @Override
    public void run() {
      Workspace.get().addListener(this::check);
      check();
    }

    private void check() {
      if (!opened
          && Workspace.get().current().filter(study -> study.data().shape().cube()).isPresent()) {
        opened = true;
        TopComponent window = WindowManager.getDefault().findTopComponent(ID);
        if (window != null) {
          window.open();
        }
      }
    }
  }
}
