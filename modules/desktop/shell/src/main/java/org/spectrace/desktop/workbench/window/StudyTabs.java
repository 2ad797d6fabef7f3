package org.spectrace.desktop.workbench.window;

import java.awt.EventQueue;
import java.awt.Frame;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JFrame;
import org.openide.util.NbPreferences;
import org.openide.windows.Mode;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.workbench.files.FileDrop;

/**
 * Gives each study a tab, keeps the current one in front, and closes those of studies that are
 * gone.
 */
@OnShowing
public final class StudyTabs implements Runnable {
  /** The setting of a study whose tab the user has closed. The study stays in the Data window. */
  private static final String CLOSED = "tab.closed";

  private static final String SIZED = "window.sized";

  /** The height of a laptop's screen, in pixels. */
  private static final int SMALL_SCREEN = 900;

  private static final Map<Study, StudyWindow> TABS = new HashMap<>();

  /** The latest first. */
  private static final Deque<Study> RECENT = new ArrayDeque<>();

  static Optional<StudyWindow> current() {
    return StudyAction.study().map(TABS::get);
  }

  /** The study of a map that was last in front. */
  static Optional<Study> lastMapOf(DataSet data) {
    return RECENT.stream()
        .filter(study -> study.data() == data && study.view().isMap())
        .findFirst();
  }

  @Override
  public void run() {
    if (WindowManager.getDefault().getMainWindow() instanceof JFrame frame) {
      frame.setTransferHandler(FileDrop.transferHandler());
      fillSmallScreenOnce(frame);
    }
    Workspace workspace = Workspace.getDefault();
    workspace.on(Change.StudyAdded.class, added -> openUnlessClosed(added.study()));
    workspace.on(Change.StudyRemoved.class, removed -> close(removed.study()));
    workspace.on(
        Change.CurrentChanged.class, change -> change.study().ifPresent(StudyTabs::bringForward));
    workspace.on(Change.OfStudy.class, change -> TABS.values().forEach(StudyWindow::rename));
    workspace.dataSets().forEach(data -> data.studies().forEach(StudyTabs::openUnlessClosed));
    workspace.current().ifPresent(StudyTabs::bringForward);
  }

  /** After the first start, the window has the size that the user left it in. */
  private static void fillSmallScreenOnce(JFrame frame) {
    Preferences preferences = NbPreferences.forModule(StudyTabs.class);
    if (!preferences.getBoolean(SIZED, false)
        && frame.getGraphicsConfiguration().getBounds().height <= SMALL_SCREEN) {
      frame.setExtendedState(Frame.MAXIMIZED_BOTH);
    }
    preferences.putBoolean(SIZED, true);
  }

  private static void openUnlessClosed(Study study) {
    if (study.settings().get(CLOSED).isEmpty()) {
      open(study);
    }
  }

  private static StudyWindow open(Study study) {
    StudyWindow tab =
        TABS.computeIfAbsent(study, any -> new StudyWindow(study, () -> closed(study)));
    if (!tab.isOpened()) {
      Mode place = WindowManager.getDefault().findMode(study.view().beside() ? "second" : "editor");
      if (place != null) {
        place.dockInto(tab);
      }
      tab.open();
    }
    return tab;
  }

  private static void bringForward(Study study) {
    RECENT.remove(study);
    RECENT.push(study);
    study.settings().set(CLOSED, "");
    StudyWindow tab = open(study);
    TopComponent active = TopComponent.getRegistry().getActivated();
    if (!tab.inSight() || (active instanceof StudyWindow && active != tab)) {
      tab.requestActive();
    }
  }

  private static void close(Study study) {
    Optional.ofNullable(TABS.get(study)).ifPresent(StudyWindow::close);
  }

  /** Another tab that is in sight takes over, so that the side windows do not go blank. */
  private static void closed(Study study) {
    TABS.remove(study);
    RECENT.remove(study);
    study.settings().set(CLOSED, "true");
    study.deactivate();
    EventQueue.invokeLater(
        () -> {
          if (StudyAction.study().isEmpty()) {
            TABS.entrySet().stream()
                .filter(tab -> tab.getValue().inSight())
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(Study::activate);
          }
        });
  }
}
