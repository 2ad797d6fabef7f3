package org.spectrace.desktop.workbench.display;

import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.kit.TabPictures;

/** View &gt; Display: the same choices as the tab's own button. */
@ActionID(category = "View", id = "org.spectrace.desktop.Display")
@ActionRegistration(displayName = "Display", lazy = false)
@ActionReference(path = "Menu/View", position = 23)
public final class DisplayMenuAction extends StudyAction implements Presenter.Menu {
  public DisplayMenuAction() {
    super("Display", study -> {});
  }

  @Override
  public JMenuItem getMenuPresenter() {
    JMenu menu = new JMenu(this);
    menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            menu.removeAll();
            study().flatMap(TabPictures::of).ifPresent(tab -> tab.fill(menu.getPopupMenu()));
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return menu;
  }
}
