package org.spectrace.desktop.api;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.view.Controls;

/** A field for each of a step's parameters, with its unit, help and any error beneath it. */
final class ParameterForm extends JPanel {

  private static final String NO_BREAK_SPACE = "\u00a0";

  ParameterForm(StepSettings settings) {
    super(new GridBagLayout());
    setOpaque(false);
    FieldTitles titles = FieldTitles.of(settings.step().parameters());
    List<JComponent> notes = new ArrayList<>();
    for (Parameter<?> parameter : settings.step().parameters()) {
      ParameterField field = new ParameterField(settings, parameter);
      String help = titles.in(helpFor(parameter, settings.data()));
      field.editor().setToolTipText(help.isEmpty() ? null : Controls.plain(help));
      JComponent note = Controls.note(help);
      notes.add(note);
      addRow(new FieldRow(parameter.title(), field.editor()), 6);
      addRow(field.error(), 3);
      addRow(note, 3);
    }
    if (!notes.isEmpty()) {
      addRow(new HelpSwitch(notes), 3);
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

  private void addRow(JComponent part, int gapAbove) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = 0;
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(gapAbove, 0, 0, 0);
    add(part, cell);
  }
}
