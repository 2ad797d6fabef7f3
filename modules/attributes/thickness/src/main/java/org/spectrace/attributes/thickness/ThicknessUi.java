package org.spectrace.attributes.thickness;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;

/** Shows the thickness over the fit on the picked trace. */
@ServiceProvider(service = StepUi.class)
public final class ThicknessUi extends StepUi {
  /** The user interface of {@link Thickness}. */
  public ThicknessUi() {
    super(Thickness.ID);
  }

  @Override
  public Viewer viewer(ViewContext context) {
    return new ThicknessViewer(context);
  }
}
