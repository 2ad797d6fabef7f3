package org.spectrace.desktop.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;

/** The usual viewer: the input and any number of computed sections, side by side and linked. */
public final class SectionsViewer implements Viewer {
  private final Viewport viewport;
  private final BiFunction<Scene, Progress, List<Section>> source;
  private final Background reading;
  private final Background computing;
  private final JPanel panel = new JPanel(new SectionGrid());
  private final SectionView input;
  private final List<SectionView> results = new ArrayList<>();
  private @Nullable Slice sliceRead;

  /**
   * A viewer.
   *
   * @param source computes, off the event thread, the sections to show beside the input
   */
  public SectionsViewer(ViewContext context, BiFunction<Scene, Progress, List<Section>> source) {
    this.source = source;
    viewport = context.viewport();
    reading = context.background("Reading");
    computing = context.background("Computing");
    input = new SectionView(viewport);
    panel.setBackground(Controls.figureStyle().paper());
    arrange(0);
  }

  /** The view of the input, for example to let the user select a window on it. */
  public SectionView inputView() {
    return input;
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene scene) {
    if (!scene.slice().equals(sliceRead)) {
      sliceRead = null;
      input.showBusy();
      reading.run(
          scene::input,
          section -> {
            sliceRead = scene.slice();
            input.show(section);
            panel.revalidate();
          },
          input::showMessage);
    }
    if (results.isEmpty() && !scene.chain().calls().isEmpty()) {
      showInstead("Computing…");
    }
    results.forEach(SectionView::showBusy);
    computing.run(progress -> source.apply(scene, progress), this::showResults, this::showInstead);
  }

  private void showResults(List<Section> sections) {
    arrange(sections.size());
    for (int i = 0; i < sections.size(); i++) {
      results.get(i).show(sections.get(i));
    }
  }

  private void showInstead(String sentence) {
    arrange(1);
    results.get(0).showMessage(sentence);
  }

  private void arrange(int resultCount) {
    if (panel.getComponentCount() == 0) {
      panel.add(input);
    }
    while (results.size() > resultCount) {
      panel.remove(results.remove(results.size() - 1));
    }
    while (results.size() < resultCount) {
      SectionView view = new SectionView(viewport);
      results.add(view);
      panel.add(view);
    }
    panel.revalidate();
    panel.repaint();
  }
}
