package org.spectrace.attributes.peakfrequency;

import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Progress;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Section;

/** Shows {@link PeakFrequency} dimmed where the peak is weak, and so says little. */
@ServiceProvider(service = StepUi.class)
public final class PeakFrequencyUi extends StepUi {
  public PeakFrequencyUi() {
    super("peak-frequency");
  }

  @Override
  public List<Section> results(Scene scene, Progress progress) {
    Steps steps = Steps.installed();
    Chain alone =
        new Chain(
                scene.chain().calls().stream()
                    .filter(call -> !(steps.get(call.id()) instanceof Attribute))
                    .toList())
            .then(scene.call(stepId()));
    if (alone.equals(scene.chain()) && !isStratal(scene)) {
      List<Section> both = compute(scene, alone, new PeakStrength(true), progress);
      return List.of(both.get(0).dimmedBy(both.get(1)));
    }
    // A scene keeps only a few outputs, so the strengths must not take the place of any.
    List<Section> results = scene.results(progress);
    List<Section> strengths = compute(scene, alone, new PeakStrength(false), progress);
    return results.stream().map(section -> dimmed(section, strengths)).toList();
  }

  private Section dimmed(Section section, List<Section> strengths) {
    return strengths.stream()
        .filter(
            strength ->
                strength
                    .output()
                    .name()
                    .replace("-" + PeakStrength.SUFFIX, "")
                    .equals(section.output().name()))
        .findFirst()
        .map(section::dimmedBy)
        .orElse(section);
  }

  private List<Section> compute(Scene scene, Chain chain, Step standIn, Progress progress) {
    Stream<Step> others =
        Steps.installed().all().stream().filter(step -> !step.id().equals(stepId()));
    Steps steps = Steps.of(Stream.concat(others, Stream.of(standIn)).toArray(Step[]::new));
    return new Scene(scene.volume(), scene.slice(), chain, steps, scene::warn).results(progress);
  }

  private static boolean isStratal(Scene scene) {
    return scene.slice().surface().orElse(null) instanceof Surface.Along along
        && along.options().containsKey(Extraction.STRATAL.name());
  }
}
