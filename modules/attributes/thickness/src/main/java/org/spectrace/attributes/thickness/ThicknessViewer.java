package org.spectrace.attributes.thickness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.SectionsViewer;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.PicturesOverPlots;
import org.spectrace.desktop.api.view.Viewport;

/** The input, the thickness and one more output, over the plots of the picked trace. */
final class ThicknessViewer implements Viewer {
  private static final String INVITATION = "Click a bed to see its fit and the tuning curve.";

  /** The outputs of which one is shown beside the thickness. */
  private final List<Output> extras =
      new Thickness().declaration().outputs().stream().skip(1).toList();

  private final JComboBox<String> extra =
      new JComboBox<>(extras.stream().map(Output::title).toArray(String[]::new));
  private final FitPlots plots = new FitPlots();
  private final JTextArea summary = Controls.note(INVITATION);
  private final Viewport viewport;
  private final SectionsViewer sections;
  private final Background fitting;
  private final JPanel panel;
  private volatile int chosen;
  private @Nullable Scene scene;
  private Reading.@Nullable Source source;
  private Optional<Viewport.Spot> picked = Optional.empty();

  ThicknessViewer(ViewContext context) {
    viewport = context.viewport();
    fitting = context.background("Fitting");
    sections = new SectionsViewer(context, this::results);
    extra.setName("thickness output");
    extra.setToolTipText("What is shown beside the thickness");
    extra.addActionListener(
        event -> {
          chosen = extra.getSelectedIndex();
          Optional.ofNullable(scene).ifPresent(sections::show);
        });
    summary.setName("thickness summary");
    summary.setForeground(Controls.figureStyle().ink());
    panel = new PicturesOverPlots(sections.component(), summary, plots.component(), extra);
    Controls.followWhileShown(panel, viewport, this::follow);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene shown) {
    if (scene == null
        || !scene.chain().equals(shown.chain())
        || !scene.volume().equals(shown.volume())) {
      source = null;
    }
    scene = shown;
    sections.show(shown);
    fit();
  }

  private List<Section> results(Scene shown, Progress progress) {
    List<String> hidden = new ArrayList<>(extras.stream().map(Output::name).toList());
    hidden.remove(chosen);
    return shown.computeAll(shown.chain(), new Reading.Probe(), progress).stream()
        .filter(section -> hidden.stream().noneMatch(section.output().name()::startsWith))
        .limit(Scene.MOST_OUTPUTS)
        .toList();
  }

  private void follow() {
    if (!viewport.pick().equals(picked)) {
      fit();
    }
  }

  private void fit() {
    picked = viewport.pick();
    fitting.cancel();
    Scene shown = scene;
    Viewport.Spot spot = picked.orElse(null);
    if (shown == null || spot == null || spot.column() >= shown.slice().columns()) {
      say(INVITATION);
      return;
    }
    Volume volume = shown.volume();
    Slice slice = shown.slice();
    int trace = slice.trace(spot.column(), spot.sample());
    double time = slice.timeAt(volume.sampling(), spot.column(), spot.sample());
    if (Double.isNaN(time)) {
      say(INVITATION);
      return;
    }
    Reading.Source known = source;
    fitting.run(
        progress -> {
          Reading.Source used =
              known == null
                  ? FieldTitles.of(shown.chain(), Steps.installed())
                      .during(
                          () ->
                              new Reading.Source(
                                  volume,
                                  shown.chainBefore(Thickness.ID),
                                  shown.call(Thickness.ID)))
                  : known;
          return Map.entry(used, used.at(trace, volume.sampling().nearest(time), progress));
        },
        result -> {
          source = result.getKey();
          summary.setText(result.getValue().summary());
          plots.show(result.getValue(), placeOf(slice, spot.column(), trace));
        },
        this::say);
  }

  /** The columns of a map and of a path do not name a trace by themselves. */
  private static String placeOf(Slice slice, int column, int trace) {
    Geometry geometry = slice.geometry();
    return geometry instanceof CubeGeometry && (slice.isMap() || slice.path().isPresent())
        ? "Inline " + geometry.inline(trace) + ", Crossline " + geometry.crossline(trace)
        : slice.ruler().describe(column);
  }

  private void say(String sentence) {
    summary.setText(sentence);
    plots.component().setVisible(false);
  }
}
