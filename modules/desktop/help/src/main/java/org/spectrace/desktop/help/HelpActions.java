package org.spectrace.desktop.help;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.awt.event.KeyEvent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.HelpCtx;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The Help menu's items, and F1. */
@Messages({"openManual=&Manual", "helpOnWindow=&Help on This Window"})
public final class HelpActions {
  private HelpActions() {}

  private static void showHelpOn(@Nullable Component component) {
    if (component == null || !HelpCtx.findHelp(component).display()) {
      HelpCtx.DEFAULT_HELP.display();
    }
  }

  /** Opens the first page. */
  @ActionID(category = "Help", id = "org.spectrace.desktop.help.Manual")
  @ActionRegistration(displayName = "#openManual")
  @ActionReference(path = "Menu/Help", position = 100)
  public static final class OpenManual implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      showHelpOn(null);
    }
  }

  /** Opens the page of the window in front, or of the part of it that has the focus. */
  @ActionID(category = "Help", id = "org.spectrace.desktop.help.Window")
  @ActionRegistration(displayName = "#helpOnWindow")
  @ActionReferences({
    @ActionReference(path = "Menu/Help", position = 110, separatorAfter = 120),
    @ActionReference(path = "Shortcuts", name = "F1")
  })
  public static final class HelpOnWindow implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      TopComponent window = windowInFront();
      Component focus =
          KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
      showHelpOn(window != null && window.isAncestorOf(focus) ? focus : window);
    }

    /** Just after the start no window is active yet, so the tab in sight stands for it. */
    private static @Nullable TopComponent windowInFront() {
      TopComponent active = TopComponent.getRegistry().getActivated();
      if (active != null && active.isShowing()) {
        return active;
      }
      return TopComponent.getRegistry().getOpened().stream()
          .filter(
              each ->
                  each.isShowing() && WindowManager.getDefault().isOpenedEditorTopComponent(each))
          .findFirst()
          .orElse(null);
    }
  }

  /** The platform's shortcuts do not reach dialogs, so F1 is caught there separately. */
  @OnShowing
  public static final class HelpInDialogs implements Runnable {
    @Override
    public void run() {
      KeyboardFocusManager.getCurrentKeyboardFocusManager()
          .addKeyEventPostProcessor(HelpInDialogs::answer);
    }

    private static boolean answer(KeyEvent key) {
      boolean asked =
          key.getID() == KeyEvent.KEY_PRESSED
              && key.getKeyCode() == KeyEvent.VK_F1
              && key.getModifiersEx() == 0
              && !key.isConsumed()
              && SwingUtilities.getRoot(key.getComponent()) instanceof Dialog
              && SwingUtilities.getAncestorOfClass(ManualPanel.class, key.getComponent()) == null;
      if (asked) {
        showHelpOn(key.getComponent());
      }
      return asked;
    }
  }
}
