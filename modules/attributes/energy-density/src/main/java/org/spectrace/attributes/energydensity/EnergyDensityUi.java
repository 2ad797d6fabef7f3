package org.spectrace.attributes.energydensity;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.PerFrequencyUi;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link EnergyDensity}. */
@ServiceProvider(service = StepUi.class)
public final class EnergyDensityUi extends PerFrequencyUi {
  public EnergyDensityUi() {
    super("energy-density");
  }
}
