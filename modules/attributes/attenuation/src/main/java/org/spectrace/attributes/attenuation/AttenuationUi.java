package org.spectrace.attributes.attenuation;

import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepSettings;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Attenuation}. */
@ServiceProvider(service = StepUi.class)
public final class AttenuationUi extends StepUi {
  public AttenuationUi() {
    super("attenuation");
  }

  @Override
  public JComponent parameterPanel(StepSettings settings) {
    return panelPointingTo(
        "absorption",
        "Tuning changes this as much as gas does. To measure a loss on field data, pick a horizon in the zone and use Absorption.",
        settings);
  }
}
