package org.spectrace.filters.atrous;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Progress;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.SectionsViewer;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Section;

/** The action and parameter panel of {@link Atrous}, and a viewer of the input with its bands. */
@ServiceProvider(service = StepUi.class)
public final class AtrousUi extends StepUi {
  /** With the input and the approximation, these fill two rows of three. */
  private static final int MOST_DETAILS = 4;

  public AtrousUi() {
    super(Atrous.ID);
  }

  @Override
  public Viewer viewer(ViewContext context) {
    return new SectionsViewer(context, AtrousUi::bands);
  }

  /** The detail bands down to the chosen level, then the approximation that is left. */
  static List<Section> bands(Scene scene, Progress progress) {
    int level = chosen(scene, Atrous.LEVEL);
    List<Section> bands = new ArrayList<>();
    for (int j = Math.max(1, level - MOST_DETAILS + 1); j <= level; j++) {
      bands.add(band(scene, Band.DETAIL, j, progress));
    }
    bands.add(band(scene, Band.APPROXIMATION, level, progress));
    return bands;
  }

  private static Section band(Scene scene, Band band, int level, Progress progress) {
    StepCall call =
        scene
            .call(Atrous.ID)
            .with(Atrous.LEVEL.name(), Integer.toString(level))
            .with(Atrous.BAND.name(), band.name().toLowerCase(Locale.ROOT));
    boolean output = band == chosen(scene, Atrous.BAND) && level == chosen(scene, Atrous.LEVEL);
    return scene
        .compute(scene.chainBefore(Atrous.ID).then(call), progress)
        .get(0)
        .titled(band.title(level) + (output ? " (output)" : ""));
  }

  private static <T> T chosen(Scene scene, Parameter<T> parameter) {
    String text = scene.call(Atrous.ID).options().get(parameter.name());
    return text == null
        ? parameter.defaultValue(DataShape.of(scene.volume())).orElseThrow()
        : parameter.parse(text);
  }
}
