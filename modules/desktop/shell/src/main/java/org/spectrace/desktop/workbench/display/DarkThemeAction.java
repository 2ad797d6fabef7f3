package org.spectrace.desktop.workbench.display;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;

/** View &gt; Dark Theme. */
@ActionID(category = "View", id = "org.spectrace.desktop.DarkTheme")
@ActionRegistration(displayName = "Dark Theme", lazy = false)
@ActionReference(path = "Menu/View", position = 27)
public final class DarkThemeAction extends AbstractAction implements Presenter.Menu {
  public DarkThemeAction() {
    super("Dark Theme");
    putValue(SELECTED_KEY, Theme.isDark());
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    Theme.setDark(!Theme.isDark());
    putValue(SELECTED_KEY, Theme.isDark());
  }

  @Override
  public JMenuItem getMenuPresenter() {
    return new JCheckBoxMenuItem(this);
  }
}
