package org.spectrace.attributes.spectralshape;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.figure.Section;

/** The action, parameter panel and viewer of {@link SpectralShape}. */
@ServiceProvider(service = StepUi.class)
public final class SpectralShapeUi extends StepUi {
  public SpectralShapeUi() {
    super("spectral-shape");
  }

  /** All six outputs, which is more than a viewer usually keeps. */
  @Override
  public List<Section> results(Scene scene, Progress progress) {
    return scene.computeAll(scene.chain(), new SpectralShape(), progress);
  }
}
