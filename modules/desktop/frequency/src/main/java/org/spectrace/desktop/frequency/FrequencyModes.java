package org.spectrace.desktop.frequency;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Blend;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.ViewMode;

/** The ways of viewing that this module adds. */
public final class FrequencyModes {
  private FrequencyModes() {}

  private abstract static class Mode implements ViewMode {
    private final String id;
    private final String title;
    private final String summary;

    Mode(String id, String title, String summary) {
      this.id = id;
      this.title = title;
      this.summary = summary;
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public String summary() {
      return summary;
    }

    @Override
    public String helpPage() {
      return "frequencies";
    }
  }

  @ServiceProvider(service = ViewMode.class, position = 100)
  public static final class Slider extends Mode {
    public Slider() {
      super(
          "slider", "Frequency Slider", "Amplitude at one frequency, which a slider plays through");
    }

    @Override
    public Viewer viewer(Study study, ViewContext context) {
      return new SliderViewer(study, context);
    }

    @Override
    public boolean showsTransform() {
      return true;
    }

    @Override
    public Optional<Function<Progress, ShownChains>> shown(Study study) {
      return study
          .editor()
          .timeFrequency(study.chain())
          .map(front -> exported(study, PicturedChain.amplitudeOf(study, front)));
    }
  }

  private abstract static class Blending extends Mode {
    private final Blend blend;

    Blending(Blend blend, String colours) {
      super(
          blend.name().toLowerCase(Locale.ROOT),
          blend + " Blend",
          "Amplitude at three frequencies as " + colours);
      this.blend = blend;
    }

    @Override
    public Viewer viewer(Study study, ViewContext context) {
      return new BlendViewer(study, context, blend);
    }

    @Override
    public boolean showsTransform() {
      return true;
    }

    @Override
    public Optional<Function<Progress, ShownChains>> shown(Study study) {
      Scene scene = study.scene(sentence -> {});
      BlendSettings settings =
          new BlendSettings(study.settings().copy(), scene.volume().sampling());
      Optional<StepCall> edges = settings.edgesCall(study.chain(), study.editor());
      return study
          .editor()
          .timeFrequency(study.chain())
          .map(
              front ->
                  progress -> {
                    List<Double> frequencies =
                        settings.frequenciesFor(
                            SpectrumInSight.of(scene, front, settings.samples(), progress));
                    ShownChains colours =
                        SpectralAmplitude.exported(
                            Map.of("", front),
                            frequencies.stream().mapToDouble(Double::doubleValue).toArray());
                    Chain chain = colours.chains().values().iterator().next();
                    return ShownChains.of(colours.steps(), edges.map(chain::then).orElse(chain));
                  });
    }
  }

  @ServiceProvider(service = ViewMode.class, position = 200)
  public static final class Rgb extends Blending {
    public Rgb() {
      super(Blend.RGB, "red, green and blue light");
    }
  }

  @ServiceProvider(service = ViewMode.class, position = 300)
  public static final class Cmy extends Blending {
    public Cmy() {
      super(Blend.CMY, "cyan, magenta and yellow ink");
    }
  }

  @ServiceProvider(service = ViewMode.class, position = 400)
  public static final class OverSeismic extends Mode {
    public OverSeismic() {
      super("overlay", "Overlay", "The chain's attribute laid over the seismic");
    }

    @Override
    public Viewer viewer(Study study, ViewContext context) {
      return new OverlayViewer(study, context);
    }

    @Override
    public Optional<Function<Progress, ShownChains>> shown(Study study) {
      return Optional.of(exported(study, PicturedChain.of(study, false)));
    }
  }

  @ServiceProvider(service = ViewMode.class, position = 500)
  public static final class ParameterSweep extends Mode {
    public ParameterSweep() {
      super("sweep", "Sweep", "The result for several values of one parameter");
    }

    @Override
    public Viewer viewer(Study study, ViewContext context) {
      return new SweepViewer(study, context);
    }

    @Override
    public Optional<Function<Progress, ShownChains>> shown(Study study) {
      Scene scene = study.scene(sentence -> {});
      return Optional.of(SweepPlan.of(study))
          .filter(plan -> !plan.variants().isEmpty())
          .map(plan -> progress -> plan.subject().exported(scene, plan.variants(), progress));
    }
  }

  private static Function<Progress, ShownChains> exported(Study study, PicturedChain pictured) {
    Scene scene = study.scene(sentence -> {});
    Chain chain = pictured.effective(pictured.chain(), study.editor());
    return progress -> pictured.exported(scene, Map.of("", chain), progress);
  }
}
