package org.spectrace.attributes.thinbedclass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.SectionsViewer;
import org.spectrace.desktop.api.StepSettings;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Section;

/** Shows the stages side by side, and then the classes. */
@ServiceProvider(service = StepUi.class)
public final class ThinBedClassUi extends StepUi {
  /** The user interface of {@link ThinBedClass}. */
  public ThinBedClassUi() {
    super("thin-bed-class");
  }

  @Override
  public StepCall initialCall(DataShape data) {
    return super.initialCall(data).with(ThinBedClass.STAGES.name(), "true");
  }

  @Override
  public Viewer viewer(ViewContext context) {
    return new SectionsViewer(
        context,
        (scene, progress) -> {
          List<Section> sections = new ArrayList<>(scene.results(progress));
          Collections.rotate(sections, -1);
          return sections;
        });
  }

  @Override
  public JComponent parameterPanel(StepSettings settings) {
    return panelPointingTo(
        "channel-thickness",
        "This finds beds that stand alone. For a channel among other reflectors, pick its top and use Channel Thickness.",
        settings);
  }
}
