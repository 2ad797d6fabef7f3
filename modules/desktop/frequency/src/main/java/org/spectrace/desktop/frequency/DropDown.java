package org.spectrace.desktop.frequency;

import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.spectrace.desktop.api.view.Controls;

/** A drop-down list that reports only what the user chooses. */
final class DropDown {
  private final JComboBox<String> list = new JComboBox<>();
  private List<String> items = List.of();
  private boolean showing;

  DropDown(String name, IntConsumer chosen) {
    list.setName(name);
    list.setFocusable(false);
    list.setMaximumRowCount(16);
    list.addActionListener(
        event -> {
          if (!showing && list.getSelectedIndex() >= 0) {
            chosen.accept(list.getSelectedIndex());
          }
        });
  }

  JComponent component() {
    return list;
  }

  void show(List<String> wanted, int selected) {
    showing = true;
    if (!wanted.equals(items)) {
      items = wanted;
      list.removeAllItems();
      wanted.forEach(item -> list.addItem(Controls.plain(item)));
    }
    list.setSelectedIndex(wanted.isEmpty() ? -1 : selected);
    showing = false;
  }
}
