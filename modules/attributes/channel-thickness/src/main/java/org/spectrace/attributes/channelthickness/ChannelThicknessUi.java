package org.spectrace.attributes.channelthickness;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;

/** Shows the channel's map over a section through it. */
@ServiceProvider(service = StepUi.class)
public final class ChannelThicknessUi extends StepUi {
  /** The user interface of {@link ChannelThickness}. */
  public ChannelThicknessUi() {
    super(ChannelThickness.ID);
  }

  @Override
  public Viewer viewer(ViewContext context) {
    return new ChannelThicknessViewer(context);
  }
}
