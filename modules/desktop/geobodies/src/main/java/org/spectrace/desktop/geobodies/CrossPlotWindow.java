package org.spectrace.desktop.geobodies;

import org.openide.windows.TopComponent;

/** The Cross-plot window. */
@TopComponent.Description(
    preferredID = CrossPlotWindow.ID,
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "trace", openAtStartup = false)
public final class CrossPlotWindow extends CubeWindow {
  static final String ID = "SpectraceCrossPlot";

  public CrossPlotWindow() {
    super("Cross-plot", "bodies#cross-plots", CrossPlotPanel::new);
  }
}
