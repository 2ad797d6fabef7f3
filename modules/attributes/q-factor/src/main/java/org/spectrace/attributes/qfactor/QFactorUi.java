package org.spectrace.attributes.qfactor;

import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepSettings;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link QFactor}. */
@ServiceProvider(service = StepUi.class)
public final class QFactorUi extends StepUi {
  public QFactorUi() {
    super("q-factor");
  }

  @Override
  public JComponent parameterPanel(StepSettings settings) {
    return panelPointingTo(
        "absorption",
        "On field data two single spectra mostly measure tuning. Pick a horizon in the zone and use Absorption, which averages many.",
        settings);
  }
}
