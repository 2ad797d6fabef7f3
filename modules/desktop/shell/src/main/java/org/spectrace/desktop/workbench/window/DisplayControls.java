package org.spectrace.desktop.workbench.window;

import java.util.List;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;
import org.openide.util.ImageUtilities;
import org.openide.windows.TopComponent;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.TabPictures;

/** The way back to the whole section, and the menu of drawing choices. */
final class DisplayControls {
  private final JButton whole = new JButton();
  private final JButton choices = new JButton();

  DisplayControls() {
    whole.setAction(Controls.action("", () -> tab().showAll()));
    whole.setName("display fit");
    whole.getAccessibleContext().setAccessibleName("Fit");
    whole.setIcon(ImageUtilities.loadIcon("org/spectrace/desktop/workbench/whole.svg"));
    whole.setToolTipText(
        "Show the whole picture (or double-click it). The wheel zooms, and a drag pans.");
    choices.setAction(Controls.action("Display ▾", this::showChoices));
    choices.setName("display menu");
    choices.setToolTipText("Colours, range, clip and wiggles");
  }

  void addTo(JToolBar tools) {
    for (JButton button : List.of(whole, choices)) {
      button.setFocusable(false);
      tools.add(button);
    }
  }

  private void showChoices() {
    JPopupMenu menu = new JPopupMenu();
    tab().fill(menu);
    menu.show(choices, 0, choices.getHeight());
  }

  private TabPictures tab() {
    return new TabPictures(
        Objects.requireNonNull(SwingUtilities.getAncestorOfClass(TopComponent.class, whole)));
  }
}
