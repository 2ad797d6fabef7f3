package org.spectrace.desktop.frequency;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.view.Controls;

/** A text field that applies on Enter or on leaving it, and says why if its text is refused. */
final class CheckedField {
  private final JTextField field;
  private final JTextArea error;
  private final Consumer<String> apply;
  private String inForce = "";

  /**
   * A field.
   *
   * @param error where a refusal is shown, which fields may share
   * @param apply takes the stripped text, or throws {@link InputException}
   */
  CheckedField(String name, int columns, JTextArea error, Consumer<String> apply) {
    this.error = error;
    this.apply = apply;
    field = new JTextField(columns);
    field.setName(name);
    field.setMinimumSize(field.getPreferredSize());
    field.addActionListener(event -> commit());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit();
            }
          }
        });
    Controls.bind(field, JComponent.WHEN_FOCUSED, "ESCAPE", this::revert);
  }

  /** A place for refusals, hidden while there is none. */
  static JTextArea errorNote(String name) {
    JTextArea note = Controls.note("");
    note.setName(name);
    note.setForeground(Controls.errorColour());
    note.setVisible(false);
    return note;
  }

  JTextField field() {
    return field;
  }

  /** Leaves what the user is typing alone, unless the value in force has changed. */
  void show(String text) {
    if (!text.equals(inForce)) {
      inForce = text;
      revert();
    }
  }

  private void revert() {
    field.setText(inForce);
    field.setCaretPosition(0);
    if (field.getClientProperty("JComponent.outline") != null) {
      complain("");
    }
  }

  private void commit() {
    try {
      if (!field.getText().strip().equals(inForce)) {
        apply.accept(field.getText().strip());
      }
      revert();
    } catch (InputException refused) {
      complain(String.valueOf(refused.getMessage()));
    }
  }

  private void complain(String sentence) {
    error.setText(sentence);
    error.setVisible(!sentence.isEmpty());
    field.putClientProperty("JComponent.outline", sentence.isEmpty() ? null : "error");
  }
}
