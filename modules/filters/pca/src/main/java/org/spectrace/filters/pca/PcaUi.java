package org.spectrace.filters.pca;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.parameter.DataShape;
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

  /** Steered, since field events dip and would otherwise be smeared or lost. */
  @Override
  public StepCall initialCall(DataShape data) {
    return super.initialCall(data).with(Pca.STEER.name(), "true");
  }

  @Override
  public Viewer viewer(ViewContext context) {
    return new PcaViewer(context);
  }
}
