package org.spectrace.transforms.cwt;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Cwt}. */
@ServiceProvider(service = StepUi.class)
public final class CwtUi extends StepUi {
  public CwtUi() {
    super("cwt");
  }
}
