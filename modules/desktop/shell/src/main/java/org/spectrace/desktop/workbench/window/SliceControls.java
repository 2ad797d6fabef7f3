package org.spectrace.desktop.workbench.window;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.List;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SpinnerNumberModel;
import org.openide.util.ImageUtilities;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;

/** Chooses a tab's section or map, and steps through them. A line needs none but for a horizon. */
final class SliceControls {
  private static final int WIDEST_LIST = 170;

  /** How far the slider shifts a horizon either way, in samples. */
  private static final int SHIFT_REACH = 50;

  /** The places that the slider moves through, as line numbers, times or shifts. */
  private record Scale(double first, double step, int count, double value) {
    int index() {
      return nearest(value);
    }

    int nearest(double number) {
      return (int) Math.max(0, Math.min(count - 1, Math.rint((number - first) / step)));
    }
  }

  private final Study study;
  private final View view;
  private final JComboBox<String> list = new JComboBox<>();
  private final SpinnerNumberModel number = new SpinnerNumberModel(0.0, null, null, 1.0);
  private final JSpinner spinner = Controls.spinner(number);
  private final JLabel unit = new JLabel();
  private final JSlider slider = new JSlider();
  private final JButton second =
      new JButton(ImageUtilities.loadIcon("org/spectrace/desktop/workbench/second.svg"));
  private final Box box = Box.createHorizontalBox();
  private List<View.Place> choices = List.of();
  private int shiftReach = SHIFT_REACH;
  private boolean refreshing;

  SliceControls(Study study) {
    this.study = study;
    view = study.view();
  }

  void addTo(JToolBar tools) {
    list.setName("view");
    list.setToolTipText("The section or map to show");
    spinner.setName("section number");
    JSpinner.NumberEditor editor = (JSpinner.NumberEditor) spinner.getEditor();
    editor.getFormat().applyPattern("0.###");
    editor.getTextField().setName("view position");
    editor.getTextField().setColumns(4);
    spinner.setMaximumSize(spinner.getPreferredSize());
    slider.setName("view slider");
    slider.setPreferredSize(new Dimension(140, slider.getPreferredSize().height));
    slider.setMaximumSize(slider.getPreferredSize());
    second.setName("section and map");
    second.setToolTipText("See a section and a map at once");
    second.putClientProperty("JButton.buttonType", "toolBarButton");
    second.addActionListener(event -> SecondViewAction.open(study));
    list.addActionListener(event -> byUser(() -> view.show(choices.get(list.getSelectedIndex()))));
    slider.addChangeListener(event -> byUser(() -> slideTo(slider.getValue())));
    number.addChangeListener(event -> byUser(() -> goTo(number.getNumber().doubleValue())));
    for (String key : List.of("PAGE_UP", "PAGE_DOWN")) {
      // These step once, whichever control was used last.
      list.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
          .put(KeyStroke.getKeyStroke(key), "none");
      slider.getInputMap().put(KeyStroke.getKeyStroke(key), "none");
    }
    for (JComponent control : List.of(list, spinner, unit, slider, second)) {
      box.add(control);
      box.add(Box.createHorizontalStrut(4));
    }
    tools.add(box);
  }

  /**
   * Moves to higher line numbers, or a map upwards. Of two tabs in sight either may get the key, so
   * it is the current one that moves.
   */
  void step(int steps) {
    View stepped = StudyAction.study().orElse(study).view();
    stepped.step(stepped.isMap() ? -steps : steps);
  }

  void refresh() {
    refreshing = true;
    refreshList();
    boolean cube = study.data().shape().cube();
    Scale scale = scale();
    slider
        .getModel()
        .setRangeProperties(scale.index(), 0, 0, scale.count() - 1, slider.getValueIsAdjusting());
    number.setStepSize(scale.step());
    number.setValue(scale.value());
    unit.setText(view.isMap() ? Unit.TIME.symbol(sampling().domain()) : "");
    slider.setToolTipText(
        (onHorizon() ? "Shifts the horizon" : "Steps through the cube")
            + ", as do Page Up and Page Down");
    boolean steps = (cube || view.isMap()) && view.slice().path().isEmpty();
    spinner.setVisible(steps);
    slider.setVisible(steps);
    second.setVisible(cube);
    box.setVisible(choices.size() > 1);
    refreshing = false;
  }

  private void refreshList() {
    List<View.Place> wanted = view.places();
    if (!wanted.equals(choices)) {
      choices = wanted;
      list.setModel(
          new DefaultComboBoxModel<>(wanted.stream().map(view::titleOf).toArray(String[]::new)));
      list.setPreferredSize(null);
      Dimension size = list.getPreferredSize();
      size.width = Math.min(size.width, WIDEST_LIST);
      list.setPreferredSize(size);
      list.setMinimumSize(size);
      list.setMaximumSize(size);
    }
    list.setSelectedIndex(choices.indexOf(view.place()));
  }

  private boolean onHorizon() {
    return view.surface().orElse(null) instanceof Surface.Along;
  }

  private Scale scale() {
    Sampling sampling = sampling();
    double interval = sampling.interval();
    if (onHorizon()) {
      // It only grows, or the scale would move under a drag.
      shiftReach =
          (int)
              Math.max(
                  shiftReach,
                  Math.min(sampling.count(), Math.ceil(Math.abs(view.shift()) / interval)));
      return new Scale(-shiftReach * interval, interval, 2 * shiftReach + 1, view.shift());
    }
    if (view.place().equals(View.Place.TIME)) {
      return new Scale(sampling.start(), interval, sampling.count(), view.time());
    }
    Slice slice = view.slice();
    Axis lines =
        slice.geometry() instanceof CubeGeometry cube
            ? slice.direction().numbers(cube)
            : new Axis(1, 1, 1);
    return new Scale(lines.first(), lines.step(), lines.count(), lines.numberAt(slice.index()));
  }

  private void slideTo(int index) {
    Scale scale = scale();
    if (onHorizon() && index != scale.index()) {
      view.setShift((index - shiftReach) * scale.step());
    } else {
      view.step(index - scale.index());
    }
  }

  private void goTo(double typed) {
    if (onHorizon()) {
      view.setShift(typed);
    } else {
      slideTo(scale().nearest(typed));
    }
    // Shows the nearest section's own number, once the spinner has finished with what was typed.
    EventQueue.invokeLater(this::refresh);
  }

  private Sampling sampling() {
    return study.data().volume().sampling();
  }

  private void byUser(Runnable change) {
    if (!refreshing) {
      change.run();
      study.activate();
    }
  }
}
