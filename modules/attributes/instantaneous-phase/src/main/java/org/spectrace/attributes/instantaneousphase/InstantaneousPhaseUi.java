package org.spectrace.attributes.instantaneousphase;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link InstantaneousPhase}. */
@ServiceProvider(service = StepUi.class)
public final class InstantaneousPhaseUi extends StepUi {
  public InstantaneousPhaseUi() {
    super("instantaneous-phase");
  }
}
