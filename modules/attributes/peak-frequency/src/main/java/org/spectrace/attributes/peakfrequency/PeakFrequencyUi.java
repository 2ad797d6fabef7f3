package org.spectrace.attributes.peakfrequency;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link PeakFrequency}. */
@ServiceProvider(service = StepUi.class)
public final class PeakFrequencyUi extends StepUi {
  public PeakFrequencyUi() {
    super("peak-frequency");
  }
}
