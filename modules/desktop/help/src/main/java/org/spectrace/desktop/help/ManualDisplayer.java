package org.spectrace.desktop.help;

import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.InstalledFileLocator;
import org.openide.util.HelpCtx;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;
import org.spectrace.core.engine.Steps;
import org.spectrace.desktop.api.view.Controls;

/** Opens the manual's window at the place that a help id names. */
@ServiceProvider(service = HelpCtx.Displayer.class)
@Messages({
  "windowTitle=Spectrace Manual",
  "# {0} - the reason",
  "unreadable=The manual cannot be read ({0}); install Spectrace again."
})
public final class ManualDisplayer implements HelpCtx.Displayer {
  private static final String STEP = "step:";

  private @Nullable Manual manual;
  private @Nullable ManualPanel panel;

  /** Declines an id that is not the manual's, since another module may have help of its own. */
  @Override
  public boolean display(HelpCtx help) {
    try {
      Manual pages = manual();
      Optional<Place> place = placeOf(help, pages, Steps.installed());
      place.ifPresent(found -> EventQueue.invokeLater(() -> open(pages, found)));
      return place.isPresent();
    } catch (IOException e) {
      StatusDisplayer.getDefault().setStatusText(Bundle.unreadable(e));
      return false;
    }
  }

  static Optional<Place> placeOf(HelpCtx help, Manual manual, Steps steps) {
    String id = help.getHelpID();
    if (id == null || help.equals(HelpCtx.DEFAULT_HELP)) {
      return Optional.of(manual.start());
    }
    return id.startsWith(STEP)
        ? new StepPages(manual, steps).find(id.substring(STEP.length()))
        : manual.find(id);
  }

  private synchronized Manual manual() throws IOException {
    if (manual == null) {
      File readme =
          InstalledFileLocator.getDefault()
              .locate("manual/README.md", ManualDisplayer.class.getPackageName(), false);
      if (readme == null) {
        throw new IOException("its folder is missing");
      }
      manual = new Manual(readme.getParentFile().toPath());
    }
    return manual;
  }

  private void open(Manual pages, Place place) {
    if (panel == null) {
      panel = new ManualPanel(pages);
      putInWindow(panel);
    }
    Window window = (Window) panel.getTopLevelAncestor();
    window.setVisible(true);
    window.toFront();
    panel.open(place);
  }

  /**
   * A dialog, because the desktop's shortcuts would act in a frame. It has no owner, so that it can
   * go behind the desktop, and it can be read beside a modal dialog.
   */
  private static void putInWindow(ManualPanel panel) {
    Frame desktop = WindowManager.getDefault().getMainWindow();
    JDialog window = new JDialog((Window) null, Bundle.windowTitle());
    window.setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
    window.setIconImages(desktop.getIconImages());
    window.add(panel);
    Controls.bind(
        panel, JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", () -> window.setVisible(false));
    Rectangle screen = Utilities.getUsableScreenBounds(desktop.getGraphicsConfiguration());
    int letter = panel.getFont().getSize();
    window.setSize(
        Math.min(80 * letter, screen.width * 9 / 10),
        Math.min(70 * letter, screen.height * 9 / 10));
    window.setLocationRelativeTo(desktop);
  }
}
