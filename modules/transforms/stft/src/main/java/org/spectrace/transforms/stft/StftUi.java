package org.spectrace.transforms.stft;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Stft}. */
@ServiceProvider(service = StepUi.class)
public final class StftUi extends StepUi {
  public StftUi() {
    super("stft");
  }
}
