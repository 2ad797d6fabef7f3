package org.spectrace.desktop.workbench.frequency;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Series;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.PerFrequency;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.figure.Section;

/** Amplitude at chosen frequencies: the desktop's own, so that it needs no attribute's module. */
final class SpectralAmplitude implements SpectralAttribute {
  static final SpectralAmplitude STEP = new SpectralAmplitude();

  private static final Declaration DECLARATION =
      Declaration.of("shown-amplitude", "Amplitude", "Amplitude at the frequencies shown.")
          .withParameters(PerFrequency.AT)
          .withOutput(Unit.NONE, Output.Scale.MAGNITUDE);

  private SpectralAmplitude() {}

  /** A chain that ends with its transform, with this attribute after it. */
  static Chain after(Chain front, double... frequencies) {
    return front.then(
        StepCall.of(STEP.id()).with(PerFrequency.AT.name(), Series.of(frequencies).toString()));
  }

  /** A section for each frequency, in the order given, from one pass of the transform. */
  static List<Section> at(Scene scene, Chain front, double[] frequencies, Progress progress) {
    double[] ascending = Series.of(frequencies).values();
    List<Section> all = scene.computeAll(after(front, frequencies), STEP, progress);
    // Stratal slices give several maps for each frequency.
    int each = all.size() / ascending.length;
    if (each > 1) {
      scene.warn("Showing the middle one of " + each + " stratal slices.");
    }
    return Arrays.stream(frequencies)
        .mapToObj(f -> all.get(Arrays.binarySearch(ascending, f + 0.0) * each + each / 2))
        .toList();
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    return PerFrequency.plan(setup, DECLARATION.mainOutput(), Plane::amplitude);
  }
}
