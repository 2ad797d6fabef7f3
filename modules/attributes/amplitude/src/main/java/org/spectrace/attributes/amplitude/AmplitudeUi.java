package org.spectrace.attributes.amplitude;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.PerFrequencyUi;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Amplitude}. */
@ServiceProvider(service = StepUi.class)
public final class AmplitudeUi extends PerFrequencyUi {
  public AmplitudeUi() {
    super("amplitude");
  }
}
