package org.spectrace.suite.driver;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.plaf.basic.BasicHTML;

/** Finds text that Swing would read as HTML. */
final class Markup {
  private Markup() {}

  /** The texts of a component, its tooltip, its cells and its tabs that start as HTML does. */
  static Stream<String> in(JComponent component) {
    List<String> texts = new ArrayList<>();
    texts.add(component.getToolTipText());
    texts.add(labelOf(component));
    if (component instanceof JTable table) {
      for (int row = 0; row < table.getRowCount(); row++) {
        for (int column = 0; column < table.getColumnCount(); column++) {
          texts.add(
              labelOf(table.prepareRenderer(table.getCellRenderer(row, column), row, column)));
        }
      }
    } else if (component instanceof JTabbedPane tabs) {
      IntStream.range(0, tabs.getTabCount()).mapToObj(tabs::getTitleAt).forEach(texts::add);
    } else if (component instanceof JTree tree) {
      IntStream.range(0, tree.getRowCount())
          .forEach(row -> texts.add(tree.getPathForRow(row).getLastPathComponent().toString()));
    } else if (component instanceof JList<?> list) {
      texts.addAll(cellsOf(list));
    }
    return texts.stream().filter(BasicHTML::isHTMLString);
  }

  private static <T> List<String> cellsOf(JList<T> list) {
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(
            row ->
                labelOf(
                    list.getCellRenderer()
                        .getListCellRendererComponent(
                            list, list.getModel().getElementAt(row), row, false, false)))
        .toList();
  }

  private static String labelOf(Component component) {
    if (component instanceof JLabel label) {
      return label.getText();
    }
    return component instanceof AbstractButton button ? button.getText() : "";
  }
}
