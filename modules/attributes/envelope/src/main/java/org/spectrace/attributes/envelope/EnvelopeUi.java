package org.spectrace.attributes.envelope;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Envelope}. */
@ServiceProvider(service = StepUi.class)
public final class EnvelopeUi extends StepUi {
  public EnvelopeUi() {
    super("envelope");
  }
}
