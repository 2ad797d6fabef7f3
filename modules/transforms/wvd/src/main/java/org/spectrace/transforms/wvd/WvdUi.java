package org.spectrace.transforms.wvd;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Wvd}. */
@ServiceProvider(service = StepUi.class)
public final class WvdUi extends StepUi {
  public WvdUi() {
    super("wvd");
  }
}
