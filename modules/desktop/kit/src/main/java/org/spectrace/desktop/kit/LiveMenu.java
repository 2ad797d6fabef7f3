package org.spectrace.desktop.kit;

import java.awt.event.ActionEvent;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.openide.awt.DynamicMenuContent;
import org.openide.util.actions.Presenter;

/** Menu items that are built each time their menu opens, because modules come and go. */
public abstract class LiveMenu extends AbstractAction implements Presenter.Menu {
  protected abstract List<JComponent> items();

  @Override
  public final JMenuItem getMenuPresenter() {
    return new Items();
  }

  /** Only the items act. */
  @Override
  public final void actionPerformed(ActionEvent event) {}

  private final class Items extends JMenuItem implements DynamicMenuContent {
    @Override
    public JComponent[] getMenuPresenters() {
      return items().toArray(JComponent[]::new);
    }

    @Override
    public JComponent[] synchMenuPresenters(JComponent[] old) {
      return getMenuPresenters();
    }
  }
}
