package org.spectrace.desktop.planting;

import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.plant.PlantedVolume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.ProfilePlot;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;

/**
 * What was planted beside what was recovered. It is made off the event thread, and laid out on it.
 */
final class TrialPictures {
  /** The section's margins above and below the horizon, in samples. */
  private static final int ABOVE = 20;

  private static final int BELOW = 45;

  private final PlantedVolume volume;
  private final Geometry grid;
  private final Horizon horizon;
  private final Slice slice;
  private final boolean measures;
  private final Section section;
  private final Section truth;
  private final Section recovered;
  private final Section control;
  private final Optional<Section> uncertainty;

  TrialPictures(Trial.Run run, int output, Progress progress) {
    volume = run.planted();
    grid = volume.geometry();
    horizon = volume.truth().horizon();
    slice = sliceAcrossTheBody();
    measures = run.measures(output);
    section =
        new Scene(volume, slice, Chain.EMPTY, Steps.of(), sentence -> {})
            .input(progress)
            .titled("With the Body" + slice.title().map(", "::concat).orElse(""));
    Output result = run.recovered().outputs().get(output);
    // Drawn as the same kind of value, the two have the same colours.
    truth = map(volume.truth(), 0, measures ? result : run.quantity(), "Planted");
    recovered = map(run.recovered(), output, result, "Recovered");
    control = map(run.control(), output, result, "Nothing Planted");
    uncertainty =
        run.uncertaintyOf(output).stream()
            .mapToObj(index -> map(run.recovered(), index, result, "Uncertainty"))
            .findFirst();
  }

  /** Through the body's middle, and across its length. */
  private Slice sliceAcrossTheBody() {
    HorizonMap sizes = volume.truth();
    int[] inside = horizon.picked().filter(trace -> sizes.value(0, trace) > 0).toArray();
    int middle = inside[inside.length / 2];
    int rowsPlanted = (int) Arrays.stream(inside).map(grid::row).distinct().count();
    int columnsPlanted = (int) Arrays.stream(inside).map(grid::column).distinct().count();
    return grid instanceof CubeGeometry && columnsPlanted > rowsPlanted
        ? new Slice(grid, Slice.Direction.CROSSLINE, grid.column(middle))
        : new Slice(grid, Slice.Direction.INLINE, grid.row(middle));
  }

  private Section map(HorizonMap maps, int index, Output output, String title) {
    Domain domain = volume.sampling().domain();
    if (grid instanceof CubeGeometry cube) {
      return Section.mapOf(output, domain, cube, trace -> maps.value(index, trace)).titled(title);
    }
    float[][] values = new float[grid.traceCount()][];
    Arrays.setAll(values, trace -> new float[] {maps.value(index, trace)});
    return Section.of(output, domain, slice.ruler(), Ruler.of("Line", "", 1, down -> 1), values)
        .titled(title);
  }

  JComponent component() {
    boolean cube = grid instanceof CubeGeometry;
    JPanel panel = new JPanel(new GridLayout(0, cube ? 2 : 1));
    panel.setBackground(Controls.figureStyle().paper());
    Viewport ofSection = sectionViewport();
    if (cube) {
      addMaps(panel);
    }
    panel.add(view(section, ofSection));
    if (!cube) {
      addProfiles(panel, ofSection);
    }
    return panel;
  }

  private void addProfiles(JPanel panel, Viewport viewport) {
    ProfilePlot plot =
        new ProfilePlot(
            volume,
            viewport,
            measures ? List.of(recovered, control, truth) : List.of(recovered, control));
    uncertainty.ifPresent(halfWidth -> plot.addBand(recovered, halfWidth));
    if (!measures) {
      panel.add(new ProfilePlot(volume, viewport, List.of(truth)));
    }
    panel.add(plot);
  }

  /** The maps share their colours, so that they compare at a glance. */
  private void addMaps(JPanel panel) {
    Viewport viewport = new Viewport();
    viewport.setExtent(grid.columns(), grid.rows());
    Span rows = TrialArea.extent(horizon, trace -> grid.rows() - 1 - grid.row(trace));
    viewport.show(Region.covering(TrialArea.extent(horizon, grid::column), rows));
    ColourRange range = viewport.display().colours(measures ? truth : recovered).range();
    panel.add(view(truth, viewport));
    panel.add(view(recovered.withRange(range), viewport));
    panel.add(view(control.withRange(range), viewport));
  }

  private Viewport sectionViewport() {
    Sampling sampling = volume.sampling();
    var picked =
        IntStream.range(0, slice.columns())
            .map(slice::trace)
            .filter(trace -> trace != Geometry.NO_TRACE && horizon.has(trace))
            .map(trace -> sampling.nearest(horizon.time(trace)))
            .summaryStatistics();
    Viewport viewport = new Viewport();
    viewport.setExtent(slice.columns(), sampling.count());
    viewport.show(
        Region.covering(
            TrialArea.extent(
                horizon, slice.direction() == Slice.Direction.INLINE ? grid::column : grid::row),
            new Span(picked.getMin(), picked.getMax() + 1)
                .widened(ABOVE, BELOW, sampling.count())));
    return viewport;
  }

  private static SectionView view(Section shown, Viewport viewport) {
    SectionView view = new SectionView(viewport);
    view.show(shown);
    return view;
  }
}
