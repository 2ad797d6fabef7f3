package org.spectrace.desktop.workbench.window;

import java.awt.Dimension;
import java.util.List;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JToolBar;
import org.openide.util.ImageUtilities;
import org.spectrace.core.model.Numbers;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.Viewport;

/** The clip, the smoothing and the way back to the whole section. */
final class DisplayControls {
  private static final int STEPS_PER_PERCENT = 2;

  private final Viewport viewport;
  private final JLabel clipLabel = new JLabel("Clip 99.5%");
  private final JSlider clip = new JSlider(80 * STEPS_PER_PERCENT, 100 * STEPS_PER_PERCENT);
  private final JCheckBox smooth = new JCheckBox("Smooth");

  DisplayControls(Viewport viewport) {
    this.viewport = viewport;
  }

  void addTo(JToolBar tools) {
    JButton whole = new JButton(Controls.action("Fit", viewport::showAll));
    whole.setIcon(ImageUtilities.loadIcon("org/spectrace/desktop/workbench/whole.svg"));
    whole.setToolTipText(
        "Show the whole section (or double-click it). The wheel zooms, and a drag pans.");
    clip.setToolTipText("The share of values that the colours span; the rest saturate");
    clip.addChangeListener(
        event -> {
          viewport.setClip(clip.getValue() / (double) STEPS_PER_PERCENT);
          refresh();
        });
    smooth.setToolTipText("Interpolate between samples, except angles and classes");
    smooth.addActionListener(event -> viewport.setSmooth(smooth.isSelected()));
    // Fixed at the longest text, so that the slider does not move under the mouse.
    clipLabel.setPreferredSize(clipLabel.getPreferredSize());
    clipLabel.setMinimumSize(clipLabel.getPreferredSize());
    clip.setPreferredSize(new Dimension(100, clip.getPreferredSize().height));
    for (JComponent control : List.of(whole, clipLabel, clip, smooth)) {
      control.setMaximumSize(control.getPreferredSize());
      control.setFocusable(false);
      tools.add(control);
      tools.add(Box.createHorizontalStrut(control == clipLabel ? 0 : 10));
    }
  }

  void refresh() {
    clip.setValue((int) Math.round(viewport.clip() * STEPS_PER_PERCENT));
    clipLabel.setText("Clip " + Numbers.brief(viewport.clip()) + "%");
    smooth.setSelected(viewport.smooth());
  }
}
