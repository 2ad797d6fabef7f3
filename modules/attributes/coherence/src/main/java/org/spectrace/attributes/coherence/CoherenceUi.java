package org.spectrace.attributes.coherence;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Coherence}. */
@ServiceProvider(service = StepUi.class)
public final class CoherenceUi extends StepUi {
  public CoherenceUi() {
    super("coherence");
  }
}
