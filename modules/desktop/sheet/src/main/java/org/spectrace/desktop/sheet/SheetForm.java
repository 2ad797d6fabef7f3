package org.spectrace.desktop.sheet;

import java.awt.BorderLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.FigureSize;
import org.spectrace.desktop.kit.WrappingColumn;

/** The controls beside a sheet. */
final class SheetForm {
  /** An item of a list, with the text that the settings keep for it. */
  private record Choice(String stored, String title) {
    @Override
    public String toString() {
      return Controls.plain(title);
    }
  }

  private final SheetSettings settings;
  private final WrappingColumn column = new WrappingColumn();
  private final Map<JTextField, String> keys = new HashMap<>();
  private final JComboBox<Choice> map;
  private final JTextField title;
  private final JComboBox<Choice> contours;
  private final List<JTextField> contourFields;
  private final JComboBox<Choice> size;
  private boolean filling;

  SheetForm(SheetSettings settings) {
    this.settings = settings;
    map = list("Map", SheetSettings.MAP);
    title = field("Title", SheetSettings.TITLE, "");
    contours = list("Contours", SheetSettings.CONTOURS);
    contourFields =
        SheetSettings.CONTOUR_OPTIONS.stream()
            .map(
                option -> {
                  JTextField field =
                      field(
                          option.title(),
                          option.name(),
                          option
                              .defaultText(DataShape.TYPICAL)
                              .map(bins -> bins + " bins")
                              .orElse("automatic"));
                  field.setToolTipText(option.help());
                  return field;
                })
            .toList();
    JCheckBox marks = new JCheckBox("Wells, lines and outlines", settings.marks());
    marks.setName("sheet marks");
    marks.addActionListener(
        event -> settings.set(SheetSettings.MARKS, marks.isSelected() ? "" : "false"));
    column.append(marks);
    size = list("Size", SheetSettings.SIZE);
  }

  WrappingColumn component() {
    return column;
  }

  /** Applies any text that was typed and not yet entered. */
  void commit() {
    keys.forEach((field, key) -> settings.set(key, field.getText().strip()));
  }

  /** Offers what the tab and its data now have. */
  void refresh(List<SectionFigure> maps) {
    int chosen = settings.map(maps.size());
    fill(
        map,
        IntStream.range(0, maps.size())
            .mapToObj(i -> new Choice(Integer.toString(i), maps.get(i).section().title()))
            .toList(),
        Integer.toString(chosen));
    show(map, maps.size() > 1);
    if (!maps.isEmpty()) {
      title.putClientProperty(
          "JTextField.placeholderText", SheetOrder.usualTitle(settings.study(), maps.get(chosen)));
    }
    List<Choice> subjects =
        new ArrayList<>(
            List.of(
                new Choice(SheetSettings.NO_CONTOURS, "None"),
                new Choice(SheetSettings.OF_MAP, "This map")));
    String axis = settings.study().data().volume().sampling().domain().axisTitle();
    settings
        .horizons()
        .forEach(
            (stored, horizon) -> subjects.add(new Choice(stored, axis + " of " + horizon.name())));
    fill(contours, subjects, settings.get(SheetSettings.CONTOURS));
    contourFields.forEach(field -> show(field, contours.getSelectedIndex() > 0));
    fill(
        size,
        Arrays.stream(FigureSize.values())
            .map(each -> new Choice(each.name(), each.toString()))
            .toList(),
        settings.size().name());
  }

  private void fill(JComboBox<Choice> list, List<Choice> choices, String stored) {
    filling = true;
    if (!choices.equals(
        IntStream.range(0, list.getItemCount()).mapToObj(list::getItemAt).toList())) {
      list.setModel(new DefaultComboBoxModel<>(choices.toArray(Choice[]::new)));
    }
    choices.stream()
        .filter(choice -> choice.stored().equals(stored))
        .findFirst()
        .ifPresent(list::setSelectedItem);
    filling = false;
  }

  private JComboBox<Choice> list(String label, String key) {
    JComboBox<Choice> list = new JComboBox<>();
    list.addActionListener(
        event -> {
          if (!filling && list.getSelectedItem() instanceof Choice choice) {
            settings.set(key, choice.stored());
          }
        });
    append(label, key, list);
    return list;
  }

  private JTextField field(String label, String key, String whenEmpty) {
    JTextField field = new JTextField(settings.get(key));
    field.putClientProperty("JTextField.placeholderText", whenEmpty);
    field.addActionListener(event -> commit());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            commit();
          }
        });
    keys.put(field, key);
    append(label, key, field);
    return field;
  }

  private void append(String text, String key, JComponent control) {
    control.setName("sheet " + key);
    JLabel label = new JLabel(text);
    label.setLabelFor(control);
    JPanel row = new JPanel(new BorderLayout(0, 2));
    row.add(label, BorderLayout.NORTH);
    row.add(control, BorderLayout.CENTER);
    column.append(row);
  }

  private static void show(JComponent control, boolean shown) {
    control.getParent().setVisible(shown);
  }
}
