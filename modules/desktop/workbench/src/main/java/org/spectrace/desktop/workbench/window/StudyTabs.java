package org.spectrace.desktop.workbench.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JFrame;
import org.openide.windows.Mode;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.workbench.files.FileDrop;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;

/** Keeps a tab in front for the current study, and closes the tabs of studies that are gone. */
@OnShowing
public final class StudyTabs implements Runnable {
  private final Map<Study, StudyWindow> tabs = new HashMap<>();

  @Override
  public void run() {
    if (WindowManager.getDefault().getMainWindow() instanceof JFrame frame) {
      frame.setTransferHandler(FileDrop.transferHandler());
    }
    Workspace.get().addListener(this::refresh);
    refresh();
  }

  private void refresh() {
    for (Study study : List.copyOf(tabs.keySet())) {
      StudyWindow tab = tabs.get(study);
      if (tab != null && !study.data().studies().contains(study)) {
        tabs.remove(study);
        tab.close();
      }
    }
    Workspace.get().current().ifPresent(this::bringForward);
  }

  private void bringForward(Study study) {
    StudyWindow tab = tabs.computeIfAbsent(study, StudyWindow::new);
    if (!tab.isOpened()) {
      Mode place = WindowManager.getDefault().findMode(study.view().beside() ? "second" : "editor");
      if (place != null) {
        place.dockInto(tab);
      }
    }
    if (!tab.inSight()) {
      tab.open();
      tab.requestActive();
    }
  }
}
