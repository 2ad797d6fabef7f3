package org.spectrace.desktop.workbench.stepui;

import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.ProfilePlot;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.model.DataSet;

/** A 2D line above plots of a chain's outputs along a horizon, one for each kind of value. */
final class ProfileViewer implements Viewer {
  private static final int MOST_PLOTS = 3;

  private final DataSet data;
  private final Viewport viewport;
  private final Background reading;
  private final Background computing;
  private final SectionView section;
  private final JPanel plots = new JPanel(new GridLayout(0, 1));
  private final JPanel panel = new JPanel(new GridLayout(2, 1));

  ProfileViewer(DataSet data, ViewContext context) {
    this.data = data;
    viewport = context.viewport();
    reading = context.background("Reading");
    computing = context.background("Computing");
    section = new SectionView(data.viewports().inline());
    plots.setBackground(Controls.figureStyle().paper());
    panel.add(section);
    panel.add(plots);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene scene) {
    if (section.section().isEmpty()) {
      Scene line =
          new Scene(
              scene.volume(),
              data.slice(Slice.Direction.INLINE),
              Chain.EMPTY,
              Steps.of(),
              scene::warn);
      reading.run(line::input, section::show, section::showMessage);
    }
    computing.run(
        progress -> profiles(scene, progress),
        profiles -> plot(scene, profiles),
        sentence -> {
          SectionView message = new SectionView(viewport);
          message.showMessage(sentence);
          arrange(List.of(message));
        });
  }

  private static List<Section> profiles(Scene scene, Progress progress) {
    boolean timeFirst =
        scene.slice().surface().orElseThrow() instanceof Surface.Along along && along.timeFirst();
    if (scene.chain().calls().isEmpty() && !timeFirst) {
      return scene.compute(Chain.EMPTY, progress);
    }
    return Stream.concat(
            timeFirst ? Stream.of(scene.input(progress)) : Stream.empty(),
            scene.results(progress).stream())
        .toList();
  }

  private void plot(Scene scene, List<Section> profiles) {
    Map<List<?>, List<Section>> byKind =
        profiles.stream()
            .collect(
                Collectors.groupingBy(
                    profile -> List.of(profile.output().unit(), profile.output().scale()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    plots.setLayout(new GridLayout(0, byKind.size() > MOST_PLOTS ? 2 : 1));
    arrange(
        byKind.values().stream()
            .map(alike -> new ProfilePlot(scene.volume(), viewport, alike))
            .toList());
  }

  private void arrange(List<? extends JComponent> parts) {
    plots.removeAll();
    parts.forEach(plots::add);
    plots.validate();
    plots.repaint();
  }
}
