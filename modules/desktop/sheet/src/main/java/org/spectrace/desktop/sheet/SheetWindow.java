package org.spectrace.desktop.sheet;

import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.HelpCtx;
import org.openide.windows.WindowManager;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Study;

/** The Map Sheet window. It floats, so that the tab that it follows stays in sight and in use. */
final class SheetWindow {
  private static final int POLL_MS = 200;
  private static @Nullable SheetWindow opened;

  private final JDialog dialog =
      new JDialog(WindowManager.getDefault().getMainWindow(), "Map Sheet");
  private final Timer poll = new Timer(POLL_MS, event -> follow());
  private @Nullable SheetPanel panel;

  private SheetWindow() {
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Rectangle main = dialog.getOwner().getBounds();
    dialog.setSize(Math.max(760, main.width * 4 / 5), Math.max(520, main.height * 5 / 6));
    dialog.setLocationRelativeTo(dialog.getOwner());
    Controls.bind(
        dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", dialog::dispose);
    Controls.bind(
        dialog.getRootPane(),
        JComponent.WHEN_IN_FOCUSED_WINDOW,
        "F1",
        () -> new HelpCtx("maps").display());
  }

  static void open() {
    if (opened == null) {
      opened = new SheetWindow();
    }
    opened.dialog.setVisible(true);
    opened.poll.start();
    opened.follow();
  }

  /** It stays with its tab while that of a 2D line is in front, and closes with it. */
  private void follow() {
    Study front = StudyAction.study().filter(study -> study.data().shape().cube()).orElse(null);
    if (panel != null
        && (!dialog.isVisible()
            || !panel.study().isOpen()
            || (front != null && front != panel.study()))) {
      panel.release();
      panel = null;
    }
    if (panel == null
        && dialog.isVisible()
        && front != null
        && front.data().volume().geometry() instanceof CubeGeometry cube) {
      panel = new SheetPanel(front, cube, dialog::dispose);
      dialog.setContentPane(panel);
      dialog.validate();
    }
    if (panel == null) {
      poll.stop();
      dialog.setContentPane(new JPanel());
      dialog.dispose();
    } else {
      panel.follow();
    }
  }
}
