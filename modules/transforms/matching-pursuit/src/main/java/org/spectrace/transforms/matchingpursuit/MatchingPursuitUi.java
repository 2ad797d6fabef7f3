package org.spectrace.transforms.matchingpursuit;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link MatchingPursuit}. */
@ServiceProvider(service = StepUi.class)
public final class MatchingPursuitUi extends StepUi {
  public MatchingPursuitUi() {
    super("matching-pursuit");
  }
}
