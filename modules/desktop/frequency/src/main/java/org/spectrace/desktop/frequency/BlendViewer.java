package org.spectrace.desktop.frequency;

import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.figure.Blend;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.ColourScale;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.model.Study;

/** Amplitude at three frequencies, mixed into one picture. */
final class BlendViewer extends ModeViewer {
  private final Blend blend;
  private final BlendSettings chosen;
  private final BlendControls controls;
  private final SectionView view;
  private final WorkOnChange reading;
  private final WorkOnChange computing;

  private final WorkOnChange marking;
  private @Nullable Section edges;
  private @Nullable MeanSpectrum spectrum;
  private List<Channel> channels = List.of();

  private record Channel(Section amplitude, double floor) {}

  BlendViewer(Study study, ViewContext context, Blend blend) {
    super(study, context);
    this.blend = blend;
    chosen = new BlendSettings(settings, study.data().volume().sampling());
    controls = new BlendControls(blend, chosen, this::suggest);
    view = new SectionView(viewport);
    view.showMessage("Computing…");
    reading = new WorkOnChange(context.background("Reading the spectrum"));
    computing = new WorkOnChange(context.background("Blending"));
    marking = new WorkOnChange(context.background("Finding edges"));
    panel.add(view, BorderLayout.CENTER);
    controls.addTo(panel);
    panel.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            controls.addTo(panel);
          }
        });
  }

  @Override
  void update(Scene scene) {
    Chain front = study.editor().timeFrequency(study.chain()).orElse(null);
    if (front == null) {
      view.showMessage(NO_TRANSFORM);
      return;
    }
    controls.showDarkening();
    markEdges(scene, front);
    Span samples = chosen.samples();
    if (reading.run(
        List.of(scene.with(SpectrumInSight.filtersOf(front)), samples),
        progress -> SpectrumInSight.of(scene, front, samples, progress),
        read -> {
          spectrum = read;
          refresh();
        },
        view::showMessage)) {
      spectrum = null;
      channels = List.of();
      computing.cancel();
      view.showBusy();
    }
    if (spectrum != null) {
      mix(scene, front, spectrum);
    }
  }

  /** Apart from the colours, so that a change of frequency does not compute the edges again. */
  private void markEdges(Scene scene, Chain front) {
    Chain chain = chosen.edgesCall(study.chain(), study.editor()).map(front::then).orElse(null);
    if (chain == null) {
      marking.cancel();
      edges = null;
    } else if (marking.run(
        List.of(scene.with(chain)),
        progress -> SpectralAmplitude.edges(scene, chain, progress),
        computed -> {
          edges = computed;
          draw();
        },
        view::showMessage)) {
      edges = null;
      view.showBusy();
    }
  }

  private void mix(Scene scene, Chain front, MeanSpectrum mean) {
    List<Double> frequencies = chosen.frequenciesFor(mean);
    controls.showFrequencies(mean, frequencies);
    double[] at = frequencies.stream().mapToDouble(Double::doubleValue).toArray();
    if (computing.run(
        List.of(scene.with(front), frequencies),
        progress ->
            SpectralAmplitude.at(scene, front, at, progress).stream()
                .map(
                    section ->
                        new Channel(section, scene.isMap() ? ColourRanges.floor(section) : 0))
                .toList(),
        computed -> {
          channels = computed;
          draw();
        },
        view::showMessage)) {
      channels = List.of();
      view.showBusy();
    }
    draw();
  }

  private void draw() {
    if (channels.isEmpty() || (edges == null && chosen.darkener().isPresent())) {
      return;
    }
    List<Section> ranged = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      Channel channel = channels.get(i);
      double top = ColourScale.fitting(channel.amplitude(), viewport.clip()).high();
      // Where the amplitude hardly varies, a range from its floor would show only rounding.
      double bottom = Math.min(channel.floor(), 0.75 * top);
      ColourRange range = chosen.range(i).orElseGet(() -> new ColourRange(bottom, top));
      controls.showRange(i, range);
      ranged.add(channel.amplitude().withRange(range));
    }
    Section mixed = Section.blend(blend, ranged.get(0), ranged.get(1), ranged.get(2));
    view.show(edges == null ? mixed : mixed.darkenedBy(edges));
  }

  private void suggest() {
    Span all = chosen.sampling().all();
    Region region = viewport.region();
    int from = Math.max(0, (int) Math.round(region.top() + 0.5));
    int to = Math.min(all.to(), Math.max(from + 1, (int) Math.round(region.bottom() + 0.5)));
    chosen.suggest(study.view().isMap() ? all : new Span(from, to));
  }
}
