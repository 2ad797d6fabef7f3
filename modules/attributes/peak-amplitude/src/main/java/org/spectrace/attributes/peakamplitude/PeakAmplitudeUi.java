package org.spectrace.attributes.peakamplitude;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link PeakAmplitude}. */
@ServiceProvider(service = StepUi.class)
public final class PeakAmplitudeUi extends StepUi {
  public PeakAmplitudeUi() {
    super("peak-amplitude");
  }
}
