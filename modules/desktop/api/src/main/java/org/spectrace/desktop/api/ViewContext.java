package org.spectrace.desktop.api;

import org.spectrace.desktop.api.view.Viewport;

/** What the desktop lends a viewer. The desktop implements it; later releases may add methods. */
public interface ViewContext {
  /** The zoom, cursor, pick and selection that all sections of the data share. */
  Viewport viewport();

  /**
   * A new place to compute. Its work shows a progress bar with a cancel button, and is cancelled
   * when the viewer goes away.
   *
   * @param title what the user is waiting for, such as "Eigenvalues"
   */
  Background background(String title);
}
