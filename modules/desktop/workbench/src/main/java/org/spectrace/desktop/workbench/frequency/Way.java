package org.spectrace.desktop.workbench.frequency;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Progress;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Blend;
import org.spectrace.desktop.workbench.model.ChainEditor;
import org.spectrace.desktop.workbench.model.ShownChains;
import org.spectrace.desktop.workbench.model.Study;

/** How a tab shows its chain. */
public enum Way {
  SIDE_BY_SIDE("Side by Side", "The input, and the chain's result beside it"),
  SLIDER("Frequency Slider", "Amplitude at one frequency, which a slider plays through"),
  RGB("RGB Blend", "Amplitude at three frequencies as red, green and blue light"),
  CMY("CMY Blend", "Amplitude at three frequencies as cyan, magenta and yellow ink"),
  OVERLAY("Overlay", "The chain's attribute laid over the seismic"),
  SWEEP("Sweep", "The result for several values of one parameter");

  private static final String KEY = "show";

  private final String title;
  private final String summary;

  Way(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  public static Way of(Study study) {
    String stored = study.settings().get(KEY).orElse("");
    return Arrays.stream(values())
        .filter(way -> way.word().equals(stored))
        .findFirst()
        .orElse(SIDE_BY_SIDE);
  }

  /** A slider or a blend goes by its own name, since it does not show the chain's attribute. */
  public static String titleOf(Study study) {
    Way way = of(study);
    String inView = study.titleInView();
    return way.isSpectral() ? way + inView.substring(study.title().length()) : inView;
  }

  /** A new viewer; none where the step's own is wanted. */
  public Optional<Viewer> viewer(Study study, ViewContext context) {
    return switch (this) {
      case SIDE_BY_SIDE -> Optional.empty();
      case SLIDER -> Optional.of(new SliderViewer(study, context));
      case RGB -> Optional.of(new BlendViewer(study, context, Blend.RGB));
      case CMY -> Optional.of(new BlendViewer(study, context, Blend.CMY));
      case OVERLAY -> Optional.of(new OverlayViewer(study, context));
      case SWEEP -> Optional.of(new SweepViewer(study, context));
    };
  }

  /** What a study has on screen. The answer may read traces, so get it off the event thread. */
  public static Function<Progress, ShownChains> shownIn(Study study) {
    Scene scene = study.scene(sentence -> {});
    ChainEditor editor = study.editor();
    Chain front = editor.timeFrequency(study.chain()).orElse(null);
    Way way = of(study);
    Map<String, Chain> variants = way == SWEEP ? SweepPlan.of(study).variants() : Map.of();
    if (!editor.steps().missingFrom(study.chain()).isEmpty()
        || way == SIDE_BY_SIDE
        || (way == SWEEP && variants.isEmpty())
        || (way.isSpectral() && front == null)) {
      return progress -> ShownChains.of(editor.steps(), scene.chain());
    }
    if (front != null && (way == RGB || way == CMY)) {
      BlendSettings blend = new BlendSettings(study.settings().copy(), scene.volume().sampling());
      return progress ->
          SpectralAmplitude.exported(
              Map.of("", front),
              blend
                  .frequenciesFor(SpectrumInSight.of(scene, front, blend.samples(), progress))
                  .stream()
                  .mapToDouble(Double::doubleValue)
                  .toArray());
    }
    Subject subject =
        front != null && way == SLIDER
            ? Subject.amplitudeOf(study, front)
            : Subject.of(study, way == SWEEP);
    Map<String, Chain> chains =
        way == SWEEP ? variants : Map.of("", subject.effective(subject.chain(), editor));
    return progress -> subject.exported(scene, chains, progress);
  }

  /** Whether it shows amplitude under the chain's transform, whatever the chain's attributes. */
  public boolean isSpectral() {
    return this == SLIDER || this == RGB || this == CMY;
  }

  /** A chain that lacks a transform gets the usual one, so that its parameters are at hand. */
  void chooseFor(Study study) {
    ChainEditor editor = study.editor();
    Chain chain = study.chain();
    if (isSpectral() && editor.callsOf(chain, Step.Kind.TRANSFORM).isEmpty()) {
      editor.transformsFor(chain).stream()
          .findFirst()
          .ifPresent(usual -> study.setChain(editor.with(chain, usual)));
    }
    study.settings().set(KEY, this == SIDE_BY_SIDE ? "" : word());
  }

  String summary() {
    return summary;
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return title;
  }
}
