package org.spectrace.desktop.api;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.view.Controls;

/** A compact form for a reader's overrides, where an empty field leaves the reader to detect. */
public final class OverridesForm {
  private static final String DETECTED = "detected";

  /** Gives a list's empty choice the word that an empty field shows. */
  private static final class BlankAsDetected extends DefaultListCellRenderer {
    @Override
    public void setText(String text) {
      super.setText("".equals(text) ? DETECTED : text);
    }
  }

  private final JPanel panel = new JPanel(new GridLayout(0, 2, 20, 5));
  private final List<ParameterField> fields = new ArrayList<>();
  private StepCall call;
  private Domain domain = Domain.TIME;

  /**
   * A form.
   *
   * @param initial text by option name
   * @param onChange called after each change, valid or not
   */
  public OverridesForm(List<Parameter<?>> options, Map<String, String> initial, Runnable onChange) {
    call = new StepCall("open", initial);
    for (Parameter<?> option : options) {
      ParameterField field =
          new ParameterField(
              option,
              () -> new DataShape(new Sampling(1, 1, 0, domain), false),
              () -> call,
              changed -> {
                call = changed;
                onChange.run();
              });
      fields.add(field);
      field.editor().putClientProperty("JTextField.placeholderText", DETECTED);
      if (field.editor() instanceof JComboBox<?> list) {
        list.setRenderer(new BlankAsDetected());
      }
      field.editor().setToolTipText(Controls.plain(option.help()));
      JLabel label = new JLabel(Controls.plain(option.title()));
      label.setLabelFor(field.editor());
      JPanel row = new JPanel(new GridLayout(1, 2, 6, 0));
      row.add(label);
      row.add(field.editor());
      panel.add(row);
    }
  }

  /** The form, to show. */
  public JComponent component() {
    return panel;
  }

  /** Applies any text that was typed and not yet entered. */
  public void commit() {
    fields.forEach(ParameterField::commit);
  }

  /** Text by option name, for the fields that are not empty. */
  public Map<String, String> overrides() {
    return call.options();
  }

  /** Shows the units of a domain. */
  public void setDomain(Domain shown) {
    domain = shown;
    fields.forEach(ParameterField::showUnit);
  }
}
