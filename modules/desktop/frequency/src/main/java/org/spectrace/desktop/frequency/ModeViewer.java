package org.spectrace.desktop.frequency;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Domain;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.model.Settings;
import org.spectrace.desktop.model.Study;

/** A viewer with controls of its own, which keeps their state in the study's settings. */
abstract class ModeViewer implements Viewer {
  static final String NO_TRANSFORM =
      "This view needs a transform, and none is installed; add one under Tools > Plugins.";

  private static final int GAP = 8;

  final Study study;
  final Settings settings;
  final Viewport viewport;
  final JPanel panel = new ClipFollower();

  private @Nullable Scene scene;

  ModeViewer(Study study, ViewContext context) {
    this.study = study;
    settings = study.settings();
    viewport = context.viewport();
  }

  @Override
  public final JComponent component() {
    return panel;
  }

  @Override
  public final void show(Scene inSight) {
    scene = inSight;
    refresh();
  }

  /** Follows the study's settings and chain, computing only what has changed. */
  final void refresh() {
    if (scene != null) {
      update(scene);
    }
  }

  abstract void update(Scene inSight);

  final Domain domain() {
    return study.data().volume().sampling().domain();
  }

  /** Controls in a row, of which one takes the width that is left. */
  static JPanel row(JComponent stretched, JComponent... controls) {
    JPanel row = new JPanel(new GridBagLayout());
    row.setBorder(BorderFactory.createEmptyBorder(4, GAP, 4, 0));
    for (JComponent control : controls) {
      GridBagConstraints place = new GridBagConstraints();
      place.insets = new Insets(0, 0, 0, GAP);
      place.fill = GridBagConstraints.HORIZONTAL;
      place.weightx = control == stretched ? 1 : 0;
      row.add(control, place);
    }
    return row;
  }

  /** Keeps a control at the size of its present text, so that its neighbours do not move. */
  static void fixSize(JComponent control) {
    control.setPreferredSize(control.getPreferredSize());
    control.setMinimumSize(control.getPreferredSize());
  }

  /** These viewers work out their own colour ranges, so they must hear of a new clip. */
  private final class ClipFollower extends JPanel {
    private final Runnable listener = this::follow;
    private double clip;

    ClipFollower() {
      super(new BorderLayout());
    }

    @Override
    public void addNotify() {
      super.addNotify();
      clip = viewport.clip();
      viewport.addListener(listener);
    }

    @Override
    public void removeNotify() {
      viewport.removeListener(listener);
      super.removeNotify();
    }

    private void follow() {
      if (clip != viewport.clip() && isShowing()) {
        clip = viewport.clip();
        refresh();
      }
    }
  }
}
