package org.spectrace.attributes.absorption;

import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.SectionsViewer;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.PicturesOverPlots;
import org.spectrace.desktop.api.view.Viewport;

/** The maps, or on a line the section and the profile, over the spectra of the picked trace. */
final class AbsorptionViewer implements Viewer {
  private final Viewport viewport;
  private final Background computing;
  private final SectionsViewer maps;
  private final LinePanel line;
  private final SpectraPanel spectra = new SpectraPanel();
  private final JPanel top = new JPanel(new GridLayout());
  private final JPanel panel;

  private @Nullable Scene scene;
  private @Nullable LossMap losses;
  private Optional<Viewport.Spot> picked = Optional.empty();

  AbsorptionViewer(ViewContext context) {
    viewport = context.viewport();
    computing = context.background("Computing");
    maps = new SectionsViewer(context, this::results);
    line = new LinePanel(context);
    panel = new PicturesOverPlots(top, spectra.summary(), spectra.component());
    Controls.followWhileShown(panel, viewport, this::follow);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene shown) {
    scene = shown;
    losses = null;
    boolean profile = shown.isMap() && shown.volume().geometry() instanceof LineGeometry;
    JComponent wanted = profile ? line.component() : maps.component();
    if (!top.isAncestorOf(wanted)) {
      top.removeAll();
      top.add(wanted);
      top.revalidate();
    }
    spectra.clear("");
    if (profile) {
      line.showInput(shown);
      computing.run(
          progress -> results(shown, progress),
          profiles -> line.showProfiles(shown.volume(), profiles),
          line::showMessage);
    } else {
      computing.cancel();
      maps.show(shown);
    }
  }

  /** Runs off the event thread, and keeps the spectra so that a pick costs nothing. */
  private List<Section> results(Scene shown, Progress progress) {
    Absorption step = new Absorption(map -> SwingUtilities.invokeLater(() -> computed(shown, map)));
    List<Section> all = shown.computeAll(shown.chain(), step, progress);
    return all.subList(Math.max(0, all.size() - Scene.MOST_OUTPUTS), all.size());
  }

  private void computed(Scene shown, LossMap map) {
    if (shown.equals(scene)) {
      losses = map;
      if (shown.volume().geometry() instanceof LineGeometry) {
        line.showZone(map.windows());
      }
      showPick();
    }
  }

  private void follow() {
    if (!viewport.pick().equals(picked)) {
      showPick();
    }
  }

  private void showPick() {
    picked = viewport.pick();
    LossMap map = losses;
    if (scene == null || map == null) {
      return;
    }
    Slice slice = scene.slice();
    int trace =
        picked.map(spot -> slice.trace(spot.column(), spot.sample())).orElseGet(map::clearest);
    if (trace == Geometry.NO_TRACE || Float.isNaN(map.losses()[trace])) {
      spectra.clear("There is no pick here, or no signal on one side of the zone.");
      return;
    }
    Geometry geometry = slice.geometry();
    spectra.show(
        map,
        trace,
        (picked.isEmpty() ? "Click a trace to see its spectra. The clearest loss is at " : "")
            + (geometry instanceof CubeGeometry ? "Inline " + geometry.inline(trace) + ", " : "")
            + slice.ruler().describe(geometry.column(trace)));
  }
}
