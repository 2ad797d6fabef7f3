package org.spectrace.desktop.frequency;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;

/**
 * What an overlay or a sweep shows: the chain's result, or spectral amplitude for a chain that has
 * nothing else to show.
 *
 * @param chain the study's chain, with the usual transform if it needs one
 * @param spectral whether amplitude is shown
 * @param frequency where the tab's slider was left; without it, the middle of the band is taken
 */
record PicturedChain(Chain chain, boolean spectral, OptionalDouble frequency) {
  /**
   * The subject of a study.
   *
   * @param filtersSuffice whether a chain of filters alone shows its filtered traces
   */
  static PicturedChain of(Study study, boolean filtersSuffice) {
    ChainEditor editor = study.editor();
    Chain chain = study.chain();
    boolean missing = chain.calls().stream().anyMatch(c -> editor.steps().find(c.id()).isEmpty());
    boolean onlyFilters =
        !chain.calls().isEmpty() && editor.callsOf(chain, Step.Kind.FILTER).equals(chain.calls());
    Optional<Chain> front = editor.timeFrequency(chain);
    if (missing
        || front.isEmpty()
        || !editor.callsOf(chain, Step.Kind.ATTRIBUTE).isEmpty()
        || (onlyFilters && filtersSuffice)) {
      return new PicturedChain(chain, false, OptionalDouble.empty());
    }
    return amplitudeOf(study, front.get());
  }

  /** Amplitude under a chain that ends with its transform. */
  static PicturedChain amplitudeOf(Study study, Chain front) {
    return new PicturedChain(
        front, true, Numbers.parse(study.settings().get(SliderViewer.FREQUENCY).orElse("")));
  }

  /** The steps that have an effect. */
  Chain effective(Chain variant, ChainEditor editor) {
    return spectral ? variant : editor.runnable(variant);
  }

  /** The outputs of an {@link #effective} variant of the chain. */
  List<Section> compute(Scene scene, Chain variant, Progress progress) {
    if (!spectral) {
      return scene.compute(variant, progress);
    }
    return SpectralAmplitude.at(
        scene, variant, new double[] {frequencyOn(scene, progress)}, progress);
  }

  /** What an export of some {@link #effective} variants runs. */
  ShownChains exported(Scene scene, Map<String, Chain> variants, Progress progress) {
    return spectral
        ? SpectralAmplitude.exported(variants, frequencyOn(scene, progress))
        : new ShownChains(Steps.installed(), variants);
  }

  private double frequencyOn(Scene scene, Progress progress) {
    Sampling sampling = scene.volume().sampling();
    return frequency.orElseGet(
        () ->
            SpectrumInSight.suggestion(
                SpectrumInSight.of(scene, chain, sampling.all(), progress), sampling)[1]);
  }
}
