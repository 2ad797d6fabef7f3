package org.spectrace.attributes.thickness;

import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepSettings;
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

  @Override
  public JComponent parameterPanel(StepSettings settings) {
    return panelPointingTo(
        "channel-thickness",
        "This fits a bed that stands alone. For a channel among other reflectors, pick its top and use Channel Thickness.",
        settings);
  }
}
