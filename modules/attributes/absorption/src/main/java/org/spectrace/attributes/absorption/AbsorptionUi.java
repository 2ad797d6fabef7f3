package org.spectrace.attributes.absorption;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;

/** Shows the absorption over the spectra of the picked trace. */
@ServiceProvider(service = StepUi.class)
public final class AbsorptionUi extends StepUi {
  /** The user interface of {@link Absorption}. */
  public AbsorptionUi() {
    super(Absorption.ID);
  }

  @Override
  public Viewer viewer(ViewContext context) {
    return new AbsorptionViewer(context);
  }
}
