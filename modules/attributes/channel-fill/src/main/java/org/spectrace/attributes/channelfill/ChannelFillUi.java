package org.spectrace.attributes.channelfill;

import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.StepSettings;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link ChannelFill}. */
@ServiceProvider(service = StepUi.class)
public final class ChannelFillUi extends StepUi {
  public ChannelFillUi() {
    super("channel-fill");
  }

  /** A line's usual patch has so few traces that they correlate by chance. A cube's has 121. */
  @Override
  public StepCall initialCall(DataShape data) {
    StepCall usual = super.initialCall(data);
    return data.cube() ? usual : usual.with(ChannelFill.TRACES.name(), "41");
  }

  @Override
  public JComponent parameterPanel(StepSettings settings) {
    return panelPointingTo(
        "channel-thickness",
        "Dip and other beds change this sign too. On field data, pick the channel's top and use Channel Thickness, which also gives the contrast of the fill.",
        settings);
  }
}
