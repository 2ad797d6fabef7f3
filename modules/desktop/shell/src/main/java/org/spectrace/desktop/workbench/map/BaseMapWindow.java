package org.spectrace.desktop.workbench.map;

import java.awt.EventQueue;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.SideWindow;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;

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
    super("Base Map", "desktop");
  }

  @Override
  protected void refresh() {
    DataSet data = study().map(Study::data).orElse(null);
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
      Workspace.getDefault().on(Change.CurrentChanged.class, change -> check());
      check();
    }

    private void check() {
      if (!opened && StudyAction.study().filter(study -> study.data().shape().cube()).isPresent()) {
        opened = true;
        TopComponent window = WindowManager.getDefault().findTopComponent(ID);
        if (window != null) {
          // Later, as the desktop may be in the middle of opening a tab.
          EventQueue.invokeLater(window::open);
        }
      }
    }
  }
}
