package org.spectrace.attributes.instantaneousfrequency;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link InstantaneousFrequency}. */
@ServiceProvider(service = StepUi.class)
public final class InstantaneousFrequencyUi extends StepUi {
  public InstantaneousFrequencyUi() {
    super("instantaneous-frequency");
  }
}
