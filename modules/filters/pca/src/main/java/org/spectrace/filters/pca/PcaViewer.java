package org.spectrace.filters.pca;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.SectionsViewer;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.PicturesOverPlots;
import org.spectrace.desktop.api.view.Viewport;

/** The input, the filtered section and their difference, over the plots of a drawn window. */
final class PcaViewer implements Viewer {
  private static final String INVITATION =
      "Drag a window over flat events on the input to see its eigenvalues and first component.";

  private final Viewport viewport;
  private final SectionsViewer sections;
  private final Background analysing;
  private final WindowPlots plots = new WindowPlots();

  private final JPanel panel;
  private @Nullable Scene scene;
  private @Nullable Section unfiltered;
  private Optional<Viewport.Selection> drawn = Optional.empty();

  /** A window and the section that it was drawn on. */
  private record Analysed(Section section, DrawnWindow window) {}

  PcaViewer(ViewContext context) {
    viewport = context.viewport();
    analysing = context.background("Eigenvalues");
    sections = new SectionsViewer(context, PcaViewer::keptAndRemoved);
    panel = new PicturesOverPlots(sections.component(), plots.verdict(), plots.component());
    Controls.followWhileShown(panel, viewport, this::follow);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene shown) {
    scene = shown;
    unfiltered = null;
    // A window is drawn on traces, which a map does not show.
    sections.inputView().setSelecting(!shown.isMap());
    plots.verdict().setVisible(!shown.isMap());
    plots.setSteered(Boolean.parseBoolean(shown.call(Pca.ID).options().get(Pca.STEER.name())));
    sections.show(shown);
    analyse();
  }

  private void follow() {
    if (!viewport.selection().equals(drawn)) {
      analyse();
    }
    viewport.pick().ifPresent(spot -> plots.compareWith(spot.column()));
  }

  private void analyse() {
    drawn = viewport.selection();
    Scene source = scene;
    if (source == null || source.isMap() || drawn.isEmpty()) {
      analysing.cancel();
      plots.showMessage(INVITATION);
      return;
    }
    Viewport.Selection selection = drawn.orElseThrow();
    Section known = unfiltered;
    analysing.run(
        progress -> analysed(known == null ? before(source, progress) : known, selection, progress),
        result -> {
          unfiltered = result.section();
          plots.show(result.section(), source.volume().sampling(), result.window());
        },
        plots::showMessage);
  }

  private static Analysed analysed(
      Section section, Viewport.Selection selection, Progress progress) {
    Span columns = selection.columns();
    Window.Source traces =
        (row, column) -> {
          progress.checkpoint(column - columns.from(), columns.length());
          return covering(trace(section, column), selection.samples());
        };
    return new Analysed(section, new DrawnWindow(columns, selection.samples(), traces));
  }

  /** Nothing for a hole, or for a flattened trace that ends within the window. */
  private static float @Nullable [] covering(float[] trace, Span window) {
    return Float.isNaN(trace[window.from()] + trace[window.to() - 1]) ? null : trace;
  }

  /** The section as it enters the filter. */
  private static Section before(Scene scene, Progress progress) {
    return scene.compute(scene.chainBefore(Pca.ID), progress).get(0);
  }

  private static List<Section> keptAndRemoved(Scene scene, Progress progress) {
    Section input = before(scene, progress);
    List<Section> results = scene.results(progress);
    Section kept = results.get(0);
    String title = new Pca().declaration().title();
    if (results.size() > 1 || !kept.output().title().equals(title)) {
      // Stratal slices, or a statistic, whose difference is not what was removed.
      return results;
    }
    float[][] removed = new float[input.across().count()][];
    for (int column = 0; column < removed.length; column++) {
      removed[column] = trace(input, column);
      for (int sample = 0; sample < removed[column].length; sample++) {
        removed[column][sample] -= kept.value(column, sample);
      }
    }
    Domain domain = scene.volume().sampling().domain();
    return List.of(
        kept,
        Section.of(Output.SEISMIC, domain, kept.across(), kept.down(), removed).titled("Removed"));
  }

  private static float[] trace(Section section, int column) {
    float[] trace = new float[section.down().count()];
    for (int sample = 0; sample < trace.length; sample++) {
      trace[sample] = section.value(column, sample);
    }
    return trace;
  }
}
