package org.spectrace.desktop.plugins;

import java.awt.Component;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.spectrace.boot.modules.Descriptor;
import org.spectrace.boot.modules.Listing;
import org.spectrace.desktop.api.view.Controls;

/** The modules under a heading for each category, with the analyses first. */
final class PluginTable {
  private static final List<String> COLUMNS = List.of("Module", "Version", "State", "Description");
  private static final int[] WIDTHS_IN_EMS = {17, 8, 6, 38};
  private static final Set<String> PARTS_OF_THE_SUITE = Set.of("Spectrace", "Libraries");

  /** A heading is the row above the first module of its category. */
  private record Row(Listing listing, boolean heading) {}

  private final List<Row> rows = new ArrayList<>();
  private final Model model = new Model();
  private final JTable table = new JTable(model);

  PluginTable(Runnable selectionChanged) {
    table.setName("plugins");
    table.setDefaultRenderer(Object.class, new Cell());
    table.setRowHeight(table.getFont().getSize() * 7 / 4);
    table.setFillsViewportHeight(true);
    table.getTableHeader().setReorderingAllowed(false);
    for (int i = 0; i < WIDTHS_IN_EMS.length; i++) {
      table
          .getColumnModel()
          .getColumn(i)
          .setPreferredWidth(WIDTHS_IN_EMS[i] * table.getFont().getSize());
    }
    table.getSelectionModel().addListSelectionListener(event -> selectionChanged.run());
  }

  JTable component() {
    return table;
  }

  /** Shows the modules that mention some text, and keeps the selection. A sole one is chosen. */
  void show(List<Listing> listings, String search) {
    List<String> chosen = selected().stream().map(each -> each.module().codeName()).toList();
    table.clearSelection();
    rows.clear();
    String category = "";
    for (Listing listing : listings.stream().sorted(analysesFirst()).toList()) {
      if (mentions(listing.module(), search)) {
        if (!listing.module().category().equals(category)) {
          category = listing.module().category();
          rows.add(new Row(listing, true));
        }
        rows.add(new Row(listing, false));
      }
    }
    model.fireTableDataChanged();
    for (int i = 0; i < rows.size(); i++) {
      boolean wanted =
          rows.size() == 2 || chosen.contains(rows.get(i).listing().module().codeName());
      if (wanted && !rows.get(i).heading()) {
        table.addRowSelectionInterval(i, i);
      }
    }
  }

  List<Listing> selected() {
    return IntStream.of(table.getSelectedRows())
        .mapToObj(rows::get)
        .filter(row -> !row.heading())
        .map(Row::listing)
        .toList();
  }

  private static Comparator<Listing> analysesFirst() {
    return Comparator.comparing(each -> PARTS_OF_THE_SUITE.contains(each.module().category()));
  }

  private static boolean mentions(Descriptor module, String search) {
    return String.join(
            " ", module.title(), module.codeName(), module.category(), module.description())
        .toLowerCase(Locale.ROOT)
        .contains(search.strip().toLowerCase(Locale.ROOT));
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return COLUMNS.size();
    }

    @Override
    public String getColumnName(int column) {
      return COLUMNS.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
      Listing listing = rows.get(row).listing();
      Descriptor module = listing.module();
      if (rows.get(row).heading()) {
        return column == 0 ? module.category() : "";
      }
      return switch (column) {
        case 0 -> module.title();
        case 1 -> module.version() + listing.update().map(next -> " → " + next).orElse("");
        case 2 -> listing.state().word();
        default -> module.description();
      };
    }
  }

  private final class Cell extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int index, int column) {
      Row row = rows.get(index);
      setForeground(
          switch (row.heading() ? Listing.State.ENABLED : row.listing().state()) {
            case ENABLED -> owner.getForeground();
            case BROKEN -> Controls.errorColour();
            case DISABLED, AVAILABLE -> Controls.figureStyle().faint();
          });
      super.getTableCellRendererComponent(
          owner, Controls.plain(String.valueOf(value)), selected, false, index, column);
      setFont(owner.getFont().deriveFont(row.heading() ? Font.BOLD : Font.PLAIN));
      setBorder(BorderFactory.createEmptyBorder(0, column == 0 && !row.heading() ? 20 : 6, 0, 6));
      return this;
    }
  }
}
