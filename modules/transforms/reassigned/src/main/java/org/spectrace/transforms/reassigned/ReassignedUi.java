package org.spectrace.transforms.reassigned;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Reassigned}. */
@ServiceProvider(service = StepUi.class)
public final class ReassignedUi extends StepUi {
  public ReassignedUi() {
    super("reassigned");
  }
}
