package org.spectrace.attributes.channelfill;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link ChannelFill}. */
@ServiceProvider(service = StepUi.class)
public final class ChannelFillUi extends StepUi {
  public ChannelFillUi() {
    super("channel-fill");
  }
}
