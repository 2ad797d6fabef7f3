package org.spectrace.desktop.api;

import javax.swing.JComponent;

/** Shows a chain's result in an analysis tab. */
public interface Viewer {
  /** The component to show; the same one each time. */
  JComponent component();

  /**
   * Shows a scene. Called at the start and whenever the chain or the line in sight changes. It must
   * return at once, leaving reading and computing to a {@link Background}.
   */
  void show(Scene scene);
}
