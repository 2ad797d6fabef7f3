package org.spectrace.desktop.kit;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.DataSet;

/**
 * Asks for the coordinate system before an export for a GIS, and keeps the answer with the data.
 */
public final class CoordinateSystemDialog {
  private static final int WIDTH_IN_EMS = 30;

  private CoordinateSystemDialog() {}

  /**
   * Asks, with the last answer filled in.
   *
   * @param export gets the system, or nothing if the field is left empty; it is not called after
   *     Cancel
   */
  public static void ask(DataSet data, Consumer<Optional<CoordinateSystem>> export) {
    JTextField field =
        new JTextField(data.part(CoordinateSystem.class).map(Object::toString).orElse(""));
    field.setName("coordinate system");
    String advice =
        "Name the coordinate system of the survey's X and Y, such as EPSG:23031. If you leave this"
            + " empty, the file has none, and you assign one in the GIS.";
    JTextArea note = Controls.note(advice);
    while (confirmed(field, note)) {
      Optional<CoordinateSystem> system;
      try {
        system =
            Optional.of(field.getText())
                .filter(text -> !text.isBlank())
                .map(CoordinateSystem::parse);
        system.ifPresent(named -> named.check(data.volume().geometry()));
      } catch (InputException refused) {
        note.setText(refused.getMessage());
        note.setForeground(Controls.errorColour());
        continue;
      }
      if (!system.equals(data.part(CoordinateSystem.class))) {
        data.restorePart(CoordinateSystem.class, system);
      }
      export.accept(system);
      return;
    }
  }

  private static boolean confirmed(JTextField field, JTextArea note) {
    int em = field.getFont().getSize();
    note.setPreferredSize(new Dimension(WIDTH_IN_EMS * em, 5 * em));
    JLabel label = new JLabel(CoordinateSystem.OPTION.title());
    label.setLabelFor(field);
    JPanel form = new JPanel(new BorderLayout(8, 8));
    form.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    form.add(label, BorderLayout.WEST);
    form.add(field, BorderLayout.CENTER);
    form.add(note, BorderLayout.SOUTH);
    field.selectAll();
    return DialogDescriptor.OK_OPTION.equals(
        DialogDisplayer.getDefault().notify(new DialogDescriptor(form, "Coordinate System")));
  }
}
