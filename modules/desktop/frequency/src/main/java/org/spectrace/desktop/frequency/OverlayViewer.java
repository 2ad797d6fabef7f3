package org.spectrace.desktop.frequency;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JSlider;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.model.Study;

/** The chain's attribute over the seismic, with a slider for its opacity. */
final class OverlayViewer extends ModeViewer {
  private static final String OPACITY = "overlay.opacity";
  private static final int USUAL_PERCENT = 50;

  private final SectionView view;
  private final WorkOnChange computing;
  private final OutputChoice output;
  private final JLabel label = new JLabel("Opacity 100%");
  private final JSlider opacity = new JSlider(0, 100);

  private @Nullable Layers layers;

  private record Layers(List<Section> seismic, List<Section> attributes) {
    /** Of several stratal slices, the one whose name ends as the attribute's does. */
    Section under(Section attribute) {
      return seismic.stream()
          .filter(
              slice ->
                  attribute
                      .output()
                      .name()
                      .endsWith(slice.output().name().substring(Output.SEISMIC.name().length())))
          .findFirst()
          .orElse(seismic.get(0));
    }
  }

  OverlayViewer(Study study, ViewContext context) {
    super(study, context);
    view = new SectionView(viewport);
    view.showMessage("Computing…");
    computing = new WorkOnChange(context.background("Computing"));
    output = new OutputChoice(settings);
    fixSize(label);
    opacity.setName("overlay opacity");
    opacity.setValue((int) settings.number(OPACITY, USUAL_PERCENT));
    opacity.addChangeListener(
        event -> {
          draw();
          if (!opacity.getValueIsAdjusting()) {
            settings.set(OPACITY, Integer.toString(opacity.getValue()));
          }
        });
    panel.add(view, BorderLayout.CENTER);
    panel.add(row(opacity, output.component(), label, opacity), BorderLayout.SOUTH);
  }

  @Override
  void update(Scene scene) {
    PicturedChain subject = PicturedChain.of(study, false);
    Chain chain = subject.effective(subject.chain(), study.editor());
    if (computing.run(
        List.of(scene.with(chain), subject),
        progress ->
            new Layers(
                scene.computeAll(Chain.EMPTY, SpectralAmplitude.STEP, progress),
                subject.compute(scene, chain, progress)),
        computed -> {
          layers = computed;
          draw();
        },
        view::showMessage)) {
      layers = null;
      view.showBusy();
    }
    draw();
  }

  private void draw() {
    label.setText("Opacity " + opacity.getValue() + "%");
    if (layers != null) {
      int index = output.offer(layers.attributes());
      Section attribute = layers.attributes().get(index);
      view.show(attribute.over(layers.under(attribute), opacity.getValue() / 100.0));
    }
  }
}
