package org.spectrace.desktop.workbench.window;

import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import org.spectrace.desktop.model.Study;

/**
 * Chooses a tab's way of viewing: a row of buttons, or one button where the tab has little room.
 */
final class ModeControls {
  private final Study study;
  private final Box row = Box.createHorizontalBox();
  private final JButton menu = new JButton();
  private List<ModeChoice> choices = List.of();

  ModeControls(Study study) {
    this.study = study;
    row.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    menu.setName("show as");
    menu.setFocusable(false);
    menu.addActionListener(event -> showMenu());
  }

  JComponent row() {
    return row;
  }

  JComponent menu() {
    return menu;
  }

  void refresh(boolean roomForRow) {
    if (!choices.equals(ModeChoice.all())) {
      choices = ModeChoice.all();
      row.removeAll();
      ButtonGroup group = new ButtonGroup();
      for (ModeChoice choice : choices) {
        JToggleButton button = choice.dress(new JToggleButton(), study);
        button.setName("show " + choice.title());
        button.setFocusable(false);
        button.putClientProperty("JButton.buttonType", "tab");
        group.add(button);
        row.add(button);
      }
    }
    ModeChoice chosen = new ModeChoice(study.mode());
    ((AbstractButton) row.getComponent(choices.indexOf(chosen))).setSelected(true);
    menu.setText(chosen.title() + " ▾");
    row.setVisible(choices.size() > 1 && roomForRow);
    menu.setVisible(choices.size() > 1 && !roomForRow);
  }

  private void showMenu() {
    JPopupMenu popup = new JPopupMenu();
    choices.forEach(choice -> popup.add(choice.dress(new JRadioButtonMenuItem(), study)));
    popup.show(menu, 0, menu.getHeight());
  }
}
