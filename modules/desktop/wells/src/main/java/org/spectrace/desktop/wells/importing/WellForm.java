package org.spectrace.desktop.wells.importing;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.OverridesForm;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.wells.model.files.WellOptions;

/** A well's files and place, above tabs with the overrides. */
final class WellForm {
  private final JPanel panel = new JPanel(new BorderLayout(0, 10));
  private final Map<String, JTextField> files = new LinkedHashMap<>();
  private final List<OverridesForm> forms = new ArrayList<>();
  private final Runnable onChange;
  private Map<String, String> announced;

  WellForm(Map<String, String> initial, Runnable onChange) {
    this.onChange = onChange;
    announced = Map.copyOf(initial);
    JPanel labels = new JPanel(new GridLayout(0, 1, 0, 5));
    JPanel fields = new JPanel(new GridLayout(0, 1, 0, 5));
    for (Parameter<?> file : WellOptions.FILES) {
      JLabel label = new JLabel(file.title());
      label.setLabelFor(fileField(file, initial.getOrDefault(file.name(), "")));
      labels.add(label);
      fields.add(label.getLabelFor());
    }
    JPanel top = new JPanel(new BorderLayout(12, 0));
    top.add(labels, BorderLayout.WEST);
    top.add(fields, BorderLayout.CENTER);
    JTabbedPane tabs = new JTabbedPane();
    WellOptions.OVERRIDES.forEach(
        group -> tabs.addTab(group.title(), tab(group.options(), initial)));
    panel.add(top, BorderLayout.NORTH);
    panel.add(tabs, BorderLayout.CENTER);
  }

  private JComponent tab(List<Parameter<?>> options, Map<String, String> initial) {
    Map<String, String> own = new HashMap<>(initial);
    own.keySet().retainAll(options.stream().map(Parameter::name).toList());
    OverridesForm form = new OverridesForm(options, own, this::announce);
    forms.add(form);
    JPanel tab = new JPanel(new BorderLayout());
    tab.setBorder(BorderFactory.createEmptyBorder(8, 0, 0, 0));
    tab.add(form.component(), BorderLayout.NORTH);
    return tab;
  }

  private JTextField fileField(Parameter<?> file, String path) {
    JTextField field = new JTextField(path, 52);
    field.setName("open " + file);
    field.setToolTipText(file.help());
    field.putClientProperty("JTextField.placeholderText", "none");
    field.putClientProperty(
        "JTextField.trailingComponent",
        new JButton(Controls.action("Browse…", () -> browse(file))));
    field.addActionListener(event -> announce());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            announce();
          }
        });
    files.put(file.name(), field);
    return field;
  }

  private void browse(Parameter<?> file) {
    JFileChooser chooser = Choosers.create(file.title());
    if (Choosers.approved(chooser, "Choose")) {
      setFile(file.name(), chooser.getSelectedFile().toPath());
    }
  }

  void setFile(String option, Path file) {
    Objects.requireNonNull(files.get(option)).setText(file.toAbsolutePath().toString());
    announce();
  }

  private void announce() {
    if (!options().equals(announced)) {
      announced = options();
      onChange.run();
    }
  }

  JComponent component() {
    return panel;
  }

  /** Applies any text that was typed and not yet entered. */
  void commit() {
    forms.forEach(OverridesForm::commit);
    announce();
  }

  /** Text by option name, for the fields that are not empty. */
  Map<String, String> options() {
    Map<String, String> options = new HashMap<>();
    files.forEach((name, field) -> options.put(name, field.getText().strip()));
    options.values().removeIf(String::isEmpty);
    forms.forEach(form -> options.putAll(form.overrides()));
    return options;
  }
}
