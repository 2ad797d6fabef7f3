package org.spectrace.desktop.tracking.editing;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.desktop.api.FieldTitles;

/** The controls for the tracker's options, made from their declarations. */
final class OptionField {
  private OptionField() {}

  static JComponent of(TrackingSettings choices, Parameter<?> option) {
    String usual = option.defaultText(choices.study().data().shape()).orElse("");
    String text = choices.option(option).isEmpty() ? usual : choices.option(option);
    JComponent field;
    if (option.type() instanceof ParameterType.Choice<?> choice) {
      JComboBox<String> list = new JComboBox<>(choice.words().toArray(String[]::new));
      list.setSelectedItem(text);
      list.addActionListener(
          event -> choices.setOption(option, String.valueOf(list.getSelectedItem())));
      field = list;
    } else {
      field = typed(choices, option, text, usual);
    }
    field.setName("track " + option);
    field.setToolTipText(option.help());
    return field;
  }

  private static JTextField typed(
      TrackingSettings choices, Parameter<?> option, String text, String usual) {
    JTextField field = new JTextField(text, 6);
    field.putClientProperty("JTextField.placeholderText", usual.isEmpty() ? "automatic" : usual);
    Runnable commit =
        () -> {
          String typed = field.getText().strip();
          try {
            if (!typed.isEmpty()) {
              FieldTitles.of(Tracker.OPTIONS).during(() -> option.parse(typed));
            }
            choices.setOption(option, typed.equals(usual) ? "" : typed);
          } catch (InputException e) {
            field.setText(choices.option(option));
            HorizonEditor.get().say(String.valueOf(e.getMessage()));
          }
        };
    field.addActionListener(event -> commit.run());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            commit.run();
          }
        });
    return field;
  }
}
