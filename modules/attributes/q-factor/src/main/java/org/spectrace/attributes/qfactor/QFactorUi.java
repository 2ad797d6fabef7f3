package org.spectrace.attributes.qfactor;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link QFactor}. */
@ServiceProvider(service = StepUi.class)
public final class QFactorUi extends StepUi {
  public QFactorUi() {
    super("q-factor");
  }
}
