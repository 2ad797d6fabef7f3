package org.spectrace.desktop.frequency;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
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
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.model.ShownChains;

/** Amplitude at chosen frequencies: the desktop's own, so that it needs no attribute's module. */
final class SpectralAmplitude implements SpectralAttribute {
  static final SpectralAmplitude STEP = new SpectralAmplitude();

  private static final Declaration DECLARATION =
      Declaration.of("shown-amplitude", "Amplitude", "Amplitude at the frequencies shown.")
          .withParameters(PerFrequency.AT)
          .withOutput(Unit.NONE, Output.Scale.MAGNITUDE);

  private SpectralAmplitude() {}

  private static Chain after(Chain front, Step step, double... frequencies) {
    return front.then(
        StepCall.of(step.id()).with(PerFrequency.AT.name(), Series.of(frequencies).toString()));
  }

  /**
   * What an export runs. An installed step of the same kind is preferred, as the command knows it.
   */
  static ShownChains exported(Map<String, Chain> fronts, double... frequencies) {
    Steps installed = Steps.installed();
    Step step =
        installed.all().stream()
            .filter(other -> other.declaration().title().equals(DECLARATION.title()))
            .filter(other -> other.parameters().contains(PerFrequency.AT))
            .findFirst()
            .orElse(STEP);
    Map<String, Chain> chains = new LinkedHashMap<>(fronts);
    chains.replaceAll((label, front) -> after(front, step, frequencies));
    return new ShownChains(step == STEP ? installed.and(STEP) : installed, chains);
  }

  /** A section for each frequency, in the order given, from one pass of the transform. */
  static List<Section> at(Scene scene, Chain front, double[] frequencies, Progress progress) {
    double[] ascending = Series.of(frequencies).values();
    List<Section> all = scene.computeAll(after(front, STEP, frequencies), STEP, progress);
    // Stratal slices give several maps for each frequency.
    int each = all.size() / ascending.length;
    if (each > 1) {
      scene.warn("Showing the middle one of " + each + " stratal slices.");
    }
    return Arrays.stream(frequencies)
        .mapToObj(f -> all.get(Arrays.binarySearch(ascending, f + 0.0) * each + each / 2))
        .toList();
  }

  /** The main output of the attribute that ends a chain, on the slice that {@link #at} shows. */
  static Section edges(Scene scene, Chain chain, Progress progress) {
    List<Section> main =
        scene.computeAll(chain, STEP, progress).stream()
            .filter(
                section ->
                    DeclaredOutput.named(section.output().name(), Steps.installed())
                        .filter(DeclaredOutput::marksEdges)
                        .isPresent())
            .toList();
    return main.get(main.size() / 2);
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
