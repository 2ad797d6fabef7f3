package org.spectrace.desktop.wells.calibrating;

import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.wells.tools.ToolWindow;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.tie.calibration.PointsFile;
import org.spectrace.wells.tie.calibration.WellValues;

/** Chooses the values at the wells: the thickness between two tops, or a column of a table. */
final class ValuesForm extends JPanel {
  private static final String BETWEEN_TOPS = "Between two tops";

  private final Geometry geometry;
  private final Runnable changed;
  private final JComboBox<String> source = list("values");
  private final JComboBox<String> top = list("top");
  private final JComboBox<String> base = list("base");
  private List<Well> wells = List.of();
  private List<String> tops = List.of();
  private List<String> quantities = List.of();
  private Optional<Path> table = Optional.empty();
  private boolean filling;

  ValuesForm(Geometry geometry, Runnable changed) {
    super(new GridLayout(0, 1, 0, 2));
    this.geometry = geometry;
    this.changed = changed;
    fill(source, List.of(BETWEEN_TOPS), 0);
    add(ToolWindow.row("Well values", source));
    add(ToolWindow.row("Top", top));
    add(ToolWindow.row("Base", base));
    add(new JButton(Controls.action("Read Values from a Table…", this::chooseTable)));
  }

  private JComboBox<String> list(String name) {
    JComboBox<String> list = new JComboBox<>();
    list.setName("calibration " + name);
    list.setPrototypeDisplayValue("Base");
    list.addActionListener(event -> chosen());
    return list;
  }

  private void chosen() {
    if (!filling) {
      top.setEnabled(source.getSelectedIndex() == 0);
      base.setEnabled(source.getSelectedIndex() == 0);
      changed.run();
    }
  }

  private void fill(JComboBox<String> list, List<String> items, int selected) {
    filling = true;
    list.removeAllItems();
    items.forEach(item -> list.addItem(Controls.plain(item)));
    list.setSelectedIndex(Math.min(selected, items.size() - 1));
    filling = false;
  }

  /** Lists the tops of some wells, and tells whether those are other wells than before. */
  boolean setWells(List<Well> now) {
    if (now.equals(wells)) {
      return false;
    }
    wells = now;
    List<String> names =
        now.stream().flatMap(well -> well.tops().stream()).map(Top::name).distinct().toList();
    if (!names.equals(tops)) {
      tops = names;
      fill(top, tops, 0);
      fill(base, tops, 1);
    }
    return true;
  }

  private void chooseTable() {
    JFileChooser chooser = Choosers.create("Values at Wells");
    if (Choosers.approved(chooser, "Open")) {
      Path file = chooser.getSelectedFile().toPath();
      new Job("Reading " + file.getFileName())
          .run(
              progress -> read(file).quantities(),
              found -> {
                table = Optional.of(file);
                quantities = found;
                fill(
                    source,
                    Stream.concat(Stream.of(BETWEEN_TOPS), found.stream()).toList(),
                    found.size());
                chosen();
              });
    }
  }

  private PointsFile read(Path file) {
    return new PointsFile(file, Optional.empty(), geometry);
  }

  /** The table that was read, which an export must not replace. */
  Optional<Path> table() {
    return table;
  }

  /** What is chosen now. It may read a file, so call it off the event thread. */
  Supplier<WellValues> values() {
    if (source.getSelectedIndex() > 0) {
      Path file = table.orElseThrow();
      String quantity = quantities.get(source.getSelectedIndex() - 1);
      return () -> read(file).values(Optional.of(quantity));
    }
    if (tops.size() < 2) {
      return () -> {
        throw new InputException(
            "No wells with two tops are loaded; import them, or read values from a table.");
      };
    }
    String upper = tops.get(top.getSelectedIndex());
    String lower = tops.get(base.getSelectedIndex());
    List<Well> all = wells;
    return () -> WellValues.between(upper, lower, all, geometry);
  }
}
