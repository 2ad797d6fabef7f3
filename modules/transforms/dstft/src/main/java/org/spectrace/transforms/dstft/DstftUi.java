package org.spectrace.transforms.dstft;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;

/** The action, parameter panel and viewer of {@link Dstft}. */
@ServiceProvider(service = StepUi.class)
public final class DstftUi extends StepUi {
  public DstftUi() {
    super("dstft");
  }
}
