package org.spectrace.desktop.api;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.view.Controls;

/** The editor of one parameter. Text is checked as it is typed, and applied on Enter or leaving. */
final class ParameterField {
  private final StepSettings settings;
  private final Parameter<?> parameter;
  private final JTextArea error = Controls.note("");
  private final JComponent editor;

  ParameterField(StepSettings settings, Parameter<?> parameter) {
    this.settings = settings;
    this.parameter = parameter;
    error.setForeground(Controls.errorColour());
    error.setVisible(false);
    if (parameter.type() instanceof ParameterType.Choice<?> choice) {
      editor = list(choice.words());
    } else {
      editor = parameter.isFlag() ? checkBox() : textField();
    }
    editor.setName(settings.step().id() + " " + parameter);
  }

  JComponent editor() {
    return editor;
  }

  JComponent error() {
    return error;
  }

  private String textInForce() {
    return Optional.ofNullable(settings.call().options().get(parameter.name()))
        .or(() -> parameter.defaultText(settings.data()))
        .orElse("");
  }

  /** No text stands for the default. */
  private void apply(String text) {
    if (!text.equals(textInForce())) {
      StepCall call = settings.call();
      settings.apply(
          text.isBlank()
              ? call.without(parameter.name())
              : call.with(parameter.name(), text.strip()));
    }
  }

  private JComponent list(List<String> words) {
    JComboBox<String> list = new JComboBox<>(words.toArray(String[]::new));
    if (parameter.defaultText(settings.data()).isEmpty()) {
      list.insertItemAt("", 0);
    }
    list.setSelectedItem(textInForce());
    list.addActionListener(event -> apply(list.getItemAt(list.getSelectedIndex())));
    return list;
  }

  private JComponent checkBox() {
    JCheckBox box = new JCheckBox("", textInForce().equals("true"));
    box.setOpaque(false);
    box.addActionListener(event -> apply(Boolean.toString(box.isSelected())));
    return box;
  }

  private JComponent textField() {
    JTextField field = new JTextField(textInForce(), 6);
    field.putClientProperty(
        "JTextField.placeholderText", parameter.defaultText(settings.data()).orElse("not set"));
    field.putClientProperty("JTextField.trailingComponent", trailer(field));
    field.addActionListener(event -> apply(field.getText()));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && !error.isVisible()) {
              apply(field.getText());
            }
          }
        });
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                check(field);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                check(field);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    Controls.bind(field, JComponent.WHEN_FOCUSED, "ESCAPE", () -> field.setText(textInForce()));
    check(field);
    return field;
  }

  /** What stands at the end of the field: the unit, or a button to choose a file. */
  private JComponent trailer(JTextField field) {
    if (parameter.type() instanceof ParameterType.InputFile) {
      return new JButton(Controls.action("…", () -> browse(field)));
    }
    JLabel unit = new JLabel(parameter.unit().symbol(settings.data().sampling().domain()));
    unit.setForeground(Controls.figureStyle().faint());
    unit.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 6));
    return unit;
  }

  private void browse(JTextField field) {
    JFileChooser chooser = Controls.fileChooser(parameter.title());
    if (chooser.showOpenDialog(field) == JFileChooser.APPROVE_OPTION) {
      field.setText(chooser.getSelectedFile().getPath());
      apply(field.getText());
    }
  }

  private void check(JTextField field) {
    String problem = "";
    try {
      if (!field.getText().isBlank()) {
        Values.of(List.of(parameter), Map.of(parameter.name(), field.getText()), settings.data());
      }
    } catch (InputException e) {
      problem = String.valueOf(e.getMessage()).replace(parameter.toString(), parameter.title());
    }
    error.setText(problem);
    error.setVisible(!problem.isEmpty());
    field.putClientProperty("JComponent.outline", problem.isEmpty() ? null : "error");
  }
}
