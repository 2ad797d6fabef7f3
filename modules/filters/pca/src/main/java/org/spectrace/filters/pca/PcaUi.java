package org.spectrace.filters.pca;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;

/** Principal components on the desktop: the filter, and a window to draw. */
@ServiceProvider(service = StepUi.class)
public final class PcaUi extends StepUi {
  /** The user interface of {@code pca}. */
  public PcaUi() {
    super(Pca.ID);
  }

  @Override
  public Viewer viewer(ViewContext context) {
    return new PcaViewer(context);
  }
}
