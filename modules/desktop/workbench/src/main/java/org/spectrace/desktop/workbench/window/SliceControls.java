package org.spectrace.desktop.workbench.window;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.List;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SpinnerNumberModel;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;

/** Chooses a cube's inline or crossline. A line gets no controls. */
final class SliceControls {
  private final DataSet data;
  private final JComboBox<Slice.Direction> direction = new JComboBox<>(Slice.Direction.values());
  private final SpinnerNumberModel number = new SpinnerNumberModel();
  private final JSlider slider = new JSlider();
  private boolean refreshing;

  SliceControls(Study study) {
    data = study.data();
  }

  void addTo(JToolBar tools) {
    if (!(data.volume().geometry() instanceof CubeGeometry cube)) {
      return;
    }
    JSpinner spinner = Controls.spinner(number);
    spinner.setName("section number");
    slider.setToolTipText("Page Up and Page Down step through the cube");
    slider.setPreferredSize(new Dimension(170, slider.getPreferredSize().height));
    direction.addActionListener(
        event -> byUser(() -> data.turn(direction.getItemAt(direction.getSelectedIndex()))));
    slider.addChangeListener(event -> byUser(() -> step(slider.getValue() - data.slice().index())));
    number.addChangeListener(
        event -> byUser(() -> goToNumber(data.slice().direction().numbers(cube))));
    for (String key : List.of("PAGE_UP", "PAGE_DOWN")) {
      // These step one section, whichever control was used last.
      direction
          .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
          .put(KeyStroke.getKeyStroke(key), "none");
      slider.getInputMap().put(KeyStroke.getKeyStroke(key), "none");
    }
    for (JComponent control : List.of(direction, spinner, slider)) {
      control.setMaximumSize(control.getPreferredSize());
      tools.add(control);
      tools.add(Box.createHorizontalStrut(6));
    }
    tools.addSeparator();
  }

  /** Moves by some sections, stopping at the ends. */
  void step(int sections) {
    Slice slice = data.slice();
    if (slice.geometry() instanceof CubeGeometry cube) {
      long last = slice.direction().numbers(cube).count() - 1L;
      int index = (int) Math.max(0, Math.min(last, (long) slice.index() + sections));
      data.setSlice(new Slice(cube, slice.direction(), index));
    }
  }

  void refresh() {
    Slice slice = data.slice();
    if (slice.geometry() instanceof CubeGeometry cube) {
      Axis numbers = slice.direction().numbers(cube);
      refreshing = true;
      direction.setSelectedItem(slice.direction());
      slider.setMaximum(numbers.count() - 1);
      slider.setValue(slice.index());
      number.setStepSize(numbers.step());
      number.setValue(numbers.numberAt(slice.index()));
      refreshing = false;
    }
  }

  private void goToNumber(Axis numbers) {
    double away = number.getNumber().doubleValue() - numbers.numberAt(data.slice().index());
    step((int) Math.rint(away / numbers.step()));
    // Shows the nearest section's own number, once the spinner has finished with what was typed.
    EventQueue.invokeLater(this::refresh);
  }

  private void byUser(Runnable change) {
    if (!refreshing) {
      change.run();
    }
  }
}
