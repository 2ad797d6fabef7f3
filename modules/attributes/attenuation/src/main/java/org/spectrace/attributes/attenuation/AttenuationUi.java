package org.spectrace.attributes.attenuation;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Attenuation}. */
@ServiceProvider(service = StepUi.class)
public final class AttenuationUi extends StepUi {
  public AttenuationUi() {
    super("attenuation");
  }
}
