package org.spectrace.desktop.api;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.desktop.api.view.Controls;

/** The editor of one parameter. Text is checked as it is typed, and applied on Enter or leaving. */
final class ParameterField {
  private final Supplier<DataShape> data;
  private final Supplier<StepCall> inForce;
  private final Consumer<StepCall> onChange;
  private final JLabel unit = new JLabel();
  private final Parameter<?> parameter;
  private final JTextArea error = Controls.note("");
  private final JComponent editor;

  ParameterField(StepSettings settings, Parameter<?> parameter) {
    this(
        parameter,
        settings::data,
        settings::call,
        changed -> {
          if (FieldCheck.problemWith(
                  parameter, changed.options().getOrDefault(parameter.name(), ""), settings.data())
              .isEmpty()) {
            settings.apply(changed);
          }
        });
  }

  /** A field that passes on bad text too, for an owner that gives its own verdict. */
  ParameterField(
      Parameter<?> parameter,
      Supplier<DataShape> data,
      Supplier<StepCall> inForce,
      Consumer<StepCall> onChange) {
    this.data = data;
    this.inForce = inForce;
    this.onChange = onChange;
    this.parameter = parameter;
    error.setForeground(Controls.errorColour());
    error.setVisible(false);
    error.setName(inForce.get().id() + " " + parameter + " error");
    if (parameter.type() instanceof ParameterType.Choice<?> choice) {
      editor = list(choice.words());
    } else {
      editor = parameter.isFlag() ? checkBox() : textField();
    }
    editor.setName(inForce.get().id() + " " + parameter);
  }

  JComponent editor() {
    return editor;
  }

  JComponent error() {
    return error;
  }

  void showUnit() {
    unit.setText(Controls.plain(parameter.unit().symbol(data.get().sampling().domain())));
  }

  void commit() {
    if (editor instanceof JTextField field) {
      apply(field.getText());
    }
  }

  /** With nothing new to apply, Enter goes to the dialog's default button. */
  private void enter(JTextField field) {
    JRootPane root = field.getRootPane();
    if (field.getText().strip().equals(textInForce())
        && root != null
        && root.getDefaultButton() != null) {
      root.getDefaultButton().doClick(0);
    } else {
      apply(field.getText());
    }
  }

  private String textInForce() {
    return Optional.ofNullable(inForce.get().options().get(parameter.name()))
        .or(() -> parameter.defaultText(data.get()))
        .orElse("");
  }

  /** No text stands for the default. */
  private void apply(String text) {
    if (!text.strip().equals(textInForce())) {
      StepCall call = inForce.get();
      onChange.accept(
          text.isBlank()
              ? call.without(parameter.name())
              : call.with(parameter.name(), text.strip()));
    }
  }

  private JComponent list(List<String> words) {
    JComboBox<String> list = new JComboBox<>(words.toArray(String[]::new));
    if (parameter.defaultText(data.get()).isEmpty()) {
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
    // Of text that is too long, the start is what must be seen.
    field.setCaretPosition(0);
    field.putClientProperty(
        "JTextField.placeholderText", parameter.defaultText(data.get()).orElse("not set"));
    field.putClientProperty("JTextField.trailingComponent", trailer(field));
    field.addActionListener(event -> enter(field));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && !error.isVisible()) {
              apply(field.getText());
              field.setCaretPosition(0);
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
    showUnit();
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
    String problem = FieldCheck.problemWith(parameter, field.getText(), data.get());
    error.setText(problem);
    error.setVisible(!problem.isEmpty());
    field.putClientProperty("JComponent.outline", problem.isEmpty() ? null : "error");
  }
}
