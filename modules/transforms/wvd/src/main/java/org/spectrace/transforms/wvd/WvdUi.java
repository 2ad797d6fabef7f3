package org.spectrace.transforms.wvd;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Wvd}. */
@ServiceProvider(service = StepUi.class)
public final class WvdUi extends StepUi {
  public WvdUi() {
    super("wvd");
  }

  /** The smoothed form, since the plain one of a field trace is mostly cross terms. */
  @Override
  public StepCall initialCall(DataShape data) {
    return super.initialCall(data)
        .with(Wvd.LAG_WINDOW.name(), Numbers.exact(data.time(128)))
        .with(Wvd.TIME_WINDOW.name(), Numbers.exact(data.time(48)));
  }
}
