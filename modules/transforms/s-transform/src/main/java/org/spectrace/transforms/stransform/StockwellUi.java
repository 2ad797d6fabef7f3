package org.spectrace.transforms.stransform;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Stockwell}. */
@ServiceProvider(service = StepUi.class)
public final class StockwellUi extends StepUi {
  public StockwellUi() {
    super("s-transform");
  }
}
