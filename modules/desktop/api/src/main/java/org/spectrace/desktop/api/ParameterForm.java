package org.spectrace.desktop.api;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.view.Controls;

/** A field for each of a step's parameters, with its unit, help and any error beneath it. */
final class ParameterForm extends JPanel {
  private static final int LABEL_WIDTH_IN_EMS = 7;
  private static final String NO_BREAK_SPACE = "\u00a0";

  ParameterForm(StepSettings settings) {
    super(new GridBagLayout());
    setOpaque(false);
    int row = 0;
    for (Parameter<?> parameter : settings.step().parameters()) {
      ParameterField field = new ParameterField(settings, parameter);
      JLabel label = new JLabel(Controls.plain(parameter.title()));
      label.setLabelFor(field.editor());
      Dimension size = label.getPreferredSize();
      size.width = Math.max(size.width, LABEL_WIDTH_IN_EMS * label.getFont().getSize());
      label.setPreferredSize(size);
      label.setMinimumSize(size);
      add(label, cell(0, row, 1, new Insets(8, 0, 0, 6)));
      add(field.editor(), cell(1, row++, 1, new Insets(8, 0, 0, 0)));
      add(field.error(), cell(0, row++, 2, new Insets(3, 0, 0, 0)));
      add(
          Controls.note(
              FieldTitles.of(settings.step().parameters()).in(helpFor(parameter, settings.data()))),
          cell(0, row++, 2, new Insets(3, 0, 0, 0)));
    }
  }

  private static String helpFor(Parameter<?> parameter, DataShape data) {
    String unit = parameter.unit().symbol(data.sampling().domain());
    String usual =
        parameter
            .defaultText(data)
            .filter(text -> !parameter.isFlag())
            .map(
                text -> " Default: " + (unit.isEmpty() ? text : text + NO_BREAK_SPACE + unit) + ".")
            .orElse("");
    return (parameter.help() + usual).strip();
  }

  private static GridBagConstraints cell(int column, int row, int width, Insets insets) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.gridwidth = width;
    cell.weightx = column;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = insets;
    return cell;
  }
}
