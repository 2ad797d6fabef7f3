package org.spectrace.attributes.phase;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.PerFrequencyUi;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Phase}. */
@ServiceProvider(service = StepUi.class)
public final class PhaseUi extends PerFrequencyUi {
  public PhaseUi() {
    super("phase");
  }
}
