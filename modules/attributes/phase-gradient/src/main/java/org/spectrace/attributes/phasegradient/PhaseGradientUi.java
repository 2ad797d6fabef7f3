package org.spectrace.attributes.phasegradient;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link PhaseGradient}. */
@ServiceProvider(service = StepUi.class)
public final class PhaseGradientUi extends StepUi {
  public PhaseGradientUi() {
    super("phase-gradient");
  }
}
