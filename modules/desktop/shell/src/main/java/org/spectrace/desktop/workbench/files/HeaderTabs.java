package org.spectrace.desktop.workbench.files;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.spectrace.core.io.Inspection;
import org.spectrace.desktop.api.view.Controls;

/** A file's text header, and its binary and trace header fields with their ranges. */
final class HeaderTabs extends JTabbedPane {
  private final JTextArea text = new JTextArea(20, 81);
  private final DefaultTableModel fileFields =
      new DefaultTableModel(new String[] {"Bytes", "Field", "Value"}, 0);
  private final DefaultTableModel traceFields =
      new DefaultTableModel(new String[] {"Bytes", "Field", "Least", "Greatest"}, 0);
  private final JTextArea extent = Controls.note("");

  HeaderTabs() {
    text.setName("text header");
    text.setEditable(false);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, Controls.figureStyle().font().getSize()));
    text.setBackground(Controls.figureStyle().paper());
    extent.setBorder(BorderFactory.createEmptyBorder(4, 4, 0, 4));
    JPanel traces = new JPanel(new BorderLayout());
    traces.add(table(traceFields), BorderLayout.CENTER);
    traces.add(extent, BorderLayout.SOUTH);
    addTab("Text Header", new JScrollPane(text));
    addTab("Binary Header", table(fileFields));
    addTab("Trace Headers", traces);
  }

  void show(Inspection found) {
    String cards = String.join("\n", found.text());
    text.setText(
        found.text().isEmpty()
            ? "There is no text header."
            : cards.isBlank() ? "The text header is blank." : cards);
    text.setCaretPosition(0);
    fill(fileFields, found.fileFields());
    fill(
        traceFields,
        found.traceFields().stream()
            .filter(field -> field.least() != 0 || field.greatest() != 0)
            .toList());
    extent.setText(extentOf(found));
  }

  private static String extentOf(Inspection found) {
    if (found.tracesInspected() == 0) {
      return "No trace header could be read.";
    }
    String source;
    if (found.traces() == 0) {
      source = "From the first trace only, as the others cannot be found.";
    } else if (found.tracesInspected() < found.traces()) {
      source =
          "Sampled from "
              + found.tracesInspected()
              + " of "
              + found.traces()
              + " traces, so a range may be wider.";
    } else {
      source = "From every whole trace (" + found.traces() + ").";
    }
    return source + " Values are unscaled, and fields that hold only zero are left out.";
  }

  private static void fill(DefaultTableModel rows, List<Inspection.Field> fields) {
    rows.setRowCount(0);
    for (Inspection.Field field : fields) {
      // A row is cut to the table's columns.
      rows.addRow(
          new String[] {
            field.position()
                + (field.bytes() == 1 ? "" : "–" + (field.position() + field.bytes() - 1)),
            Controls.plain(field.title()),
            Long.toString(field.least()),
            Long.toString(field.greatest())
          });
    }
  }

  private static JScrollPane table(DefaultTableModel rows) {
    JTable table = new JTable(rows);
    table.setDefaultEditor(Object.class, null);
    // It would keep Enter, which opens the file.
    table.setFocusable(false);
    table.setFillsViewportHeight(true);
    table.setPreferredScrollableViewportSize(new Dimension(300, 200));
    table.getTableHeader().setReorderingAllowed(false);
    table.getColumnModel().getColumn(1).setPreferredWidth(220);
    DefaultTableCellRenderer numbers = new DefaultTableCellRenderer();
    numbers.setHorizontalAlignment(SwingConstants.RIGHT);
    for (int column = 2; column < rows.getColumnCount(); column++) {
      table.getColumnModel().getColumn(column).setCellRenderer(numbers);
    }
    return new JScrollPane(table);
  }
}
