package org.spectrace.desktop.tracking.files;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.spectrace.core.io.HorizonPreview;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.view.Controls;

/** A file's first rows, with a list above each column that says what it holds. */
final class ColumnChooser {
  private static final String UNUSED = "not used";
  private static final int MOST_COLUMNS = 100;

  private final List<Parameter<Integer>> roles;
  private final Runnable onChange;
  private final JScrollPane scroller = new JScrollPane();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<JComboBox<String>> lists = new ArrayList<>();
  private boolean chosen;
  private boolean updating;

  ColumnChooser(List<Parameter<Integer>> roles, Runnable onChange) {
    this.roles = roles;
    this.onChange = onChange;
    scroller.setPreferredSize(new Dimension(780, 260));
  }

  JComponent component() {
    return scroller;
  }

  /** Every column's meaning once the user has changed one; until then they are detected. */
  Map<String, String> overrides() {
    Map<String, String> overrides = new LinkedHashMap<>();
    if (chosen) {
      columns.forEach((option, column) -> overrides.put(option, column.toString()));
    }
    return overrides;
  }

  void show(HorizonPreview preview) {
    if (chosen) {
      return;
    }
    columns.clear();
    columns.putAll(preview.columns());
    lists.clear();
    int width = Math.min(MOST_COLUMNS, preview.titles().size());
    JPanel heads = new JPanel(new GridLayout(1, width));
    for (int column = 1; column <= width && preview.table(); column++) {
      heads.add(headOf(column, preview.titles().get(column - 1)));
    }
    JTable table = tableOf(preview, width, heads.getPreferredSize().width);
    scroller.setViewportView(table);
    scroller.setColumnHeaderView(heads);
    showMeanings();
  }

  private JComponent headOf(int column, String title) {
    JComboBox<String> list =
        new JComboBox<>(
            Stream.concat(Stream.of(UNUSED), roles.stream().map(ColumnChooser::wordFor))
                .toArray(String[]::new));
    list.setName("horizon column " + column);
    list.setMaximumRowCount(list.getItemCount());
    list.addActionListener(event -> choose(column, list.getSelectedIndex()));
    lists.add(list);
    JLabel label = new JLabel(Controls.plain(column + "  " + title));
    label.setLabelFor(list);
    label.setPreferredSize(new Dimension(0, label.getPreferredSize().height));
    JPanel head = new JPanel(new BorderLayout(0, 3));
    head.setBorder(BorderFactory.createEmptyBorder(4, 3, 4, 3));
    head.add(label, BorderLayout.NORTH);
    head.add(list, BorderLayout.CENTER);
    return head;
  }

  /** A meaning that another column had is swapped with this one's, as for inline and crossline. */
  private void choose(int column, int item) {
    if (updating) {
      return;
    }
    Optional<String> before =
        columns.keySet().stream()
            .filter(option -> Objects.equals(columns.get(option), column))
            .findFirst();
    before.ifPresent(columns::remove);
    Integer other = item == 0 ? null : columns.put(roles.get(item - 1).name(), column);
    if (other != null && before.isPresent()) {
      columns.put(before.get(), other);
    }
    chosen = true;
    showMeanings();
    onChange.run();
  }

  private void showMeanings() {
    updating = true;
    for (int index = 0; index < lists.size(); index++) {
      Integer column = index + 1;
      lists
          .get(index)
          .setSelectedItem(
              roles.stream()
                  .filter(role -> column.equals(columns.get(role.name())))
                  .map(ColumnChooser::wordFor)
                  .findFirst()
                  .orElse(UNUSED));
    }
    updating = false;
  }

  private static String wordFor(Parameter<?> role) {
    return role.title().replaceFirst(" column$", "");
  }

  private static JTable tableOf(HorizonPreview preview, int width, int leastPixels) {
    JTable table =
        new JTable(preview.rows().size(), width) {
          @Override
          public boolean getScrollableTracksViewportWidth() {
            return getParent().getWidth() >= leastPixels;
          }

          @Override
          protected void configureEnclosingScrollPane() {
            // The lists stand in place of the table's own header.
          }
        };
    for (int column = 0; column < width; column++) {
      table.getColumnModel().getColumn(column).setPreferredWidth(leastPixels / width);
      for (int row = 0; row < preview.rows().size(); row++) {
        table.setValueAt(Controls.plain(" " + preview.rows().get(row).get(column)), row, column);
      }
    }
    table.setName("horizon rows");
    table.setEnabled(false);
    table.setShowVerticalLines(true);
    return table;
  }
}
