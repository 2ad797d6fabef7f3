package org.spectrace.desktop.workbench.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.workbench.menu.LiveMenu;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;

/** The ways of showing the tab in front, in the View menu. */
@ActionID(category = "View", id = "org.spectrace.desktop.Ways")
@ActionRegistration(displayName = "Show As", lazy = false)
@ActionReference(path = "Menu/View", position = 1, separatorAfter = 2)
public final class WayMenu extends LiveMenu {
  @Override
  protected List<JComponent> items() {
    return Arrays.stream(Way.values()).map(WayMenu::item).toList();
  }

  private static JComponent item(Way way) {
    Optional<Study> study = Workspace.get().current();
    JMenuItem item = new JRadioButtonMenuItem(way.toString());
    item.setSelected(study.map(Way::of).equals(Optional.of(way)));
    item.setEnabled(study.isPresent());
    item.setToolTipText(way.summary());
    item.addActionListener(event -> Workspace.get().current().ifPresent(way::chooseFor));
    return item;
  }
}
