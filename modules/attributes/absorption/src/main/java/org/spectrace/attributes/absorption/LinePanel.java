package org.spectrace.attributes.absorption;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.ProfilePlot;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;

/** A line with the zone drawn on it, above the profile of its absorption. */
final class LinePanel {
  /** That of the profiles, which has one row. The section's follows it across the line. */
  private final Viewport along;

  private final Viewport own = new Viewport();
  private final SectionView section = new SectionView(own);
  private final Background reading;
  private final JPanel plots = new JPanel(new GridLayout(0, 1));
  private final JPanel panel;
  private @Nullable Volume read;

  /** Off until the section has the line's width, and while one viewport moves the other. */
  private boolean linked;

  LinePanel(ViewContext context) {
    along = context.viewport();
    reading = context.background("Reading");
    own.addListener(() -> link(own, along));
    plots.setBackground(Controls.figureStyle().paper());
    panel = new JPanel(new GridBagLayout());
    Controls.followWhileShown(panel, along, () -> link(along, own));
    addRow(section, 0.6);
    addRow(plots, 0.4);
  }

  private void addRow(JComponent part, double shareOfHeight) {
    GridBagConstraints row = new GridBagConstraints();
    row.gridx = 0;
    row.weightx = 1;
    row.weighty = shareOfHeight;
    row.fill = GridBagConstraints.BOTH;
    part.setPreferredSize(new Dimension(1, 1));
    panel.add(part, row);
  }

  JComponent component() {
    return panel;
  }

  void showInput(Scene scene) {
    Volume volume = scene.volume();
    own.display().setCurves(Absorption.ID, List.of());
    showMessage("Computing…");
    if (!volume.equals(read)) {
      linked = false;
      own.setExtent(volume.geometry().columns(), volume.sampling().count());
      along.setExtent(volume.geometry().columns(), 1);
      linked = true;
      link(along, own);
      Slice whole = Slice.middleOf(volume.geometry());
      reading.run(
          new Scene(volume, whole, Chain.EMPTY, Steps.of(), scene::warn)::input,
          input -> {
            read = volume;
            section.show(input);
          },
          section::showMessage);
    }
  }

  /** Draws the zone's top and base, and how far from them the spectra reach. */
  void showZone(Windows windows) {
    int columns = windows.geometry().columns();
    double[][] edges = new double[4][columns];
    Arrays.stream(edges).forEach(edge -> Arrays.fill(edge, Double.NaN));
    for (int trace : windows.traces()) {
      int column = windows.geometry().column(trace);
      edges[0][column] = windows.sampling().indexOf(windows.zone().top().time(trace));
      edges[1][column] = windows.sampling().indexOf(windows.zone().base().time(trace));
      edges[2][column] = windows.span(trace).from();
      edges[3][column] = windows.span(trace).to() - 1;
    }
    own.display()
        .setCurves(
            Absorption.ID,
            List.of(
                new Curve("Zone", edges[0], Curve.colour(0)),
                new Curve("", edges[1], Curve.colour(0)),
                new Curve("", edges[2], Curve.colour(3)),
                new Curve("Reach", edges[3], Curve.colour(3))));
  }

  /** A plot for each output, but the absorption's uncertainty is drawn about it. */
  void showProfiles(Volume volume, List<Section> profiles) {
    List<JComponent> parts = new ArrayList<>();
    Optional<Section> uncertainty =
        profiles.stream()
            .filter(profile -> profile.output().name().equals(Absorption.ID + "-uncertainty"))
            .findFirst();
    for (Section profile : profiles) {
      if (!uncertainty.equals(Optional.of(profile))) {
        ProfilePlot plot = new ProfilePlot(volume, along, List.of(profile));
        if (profile.output().name().equals(Absorption.ID)) {
          uncertainty.ifPresent(halfWidth -> plot.addBand(profile, halfWidth));
        }
        parts.add(plot);
      }
    }
    arrange(parts);
  }

  void showMessage(String sentence) {
    SectionView message = new SectionView(along);
    message.showMessage(sentence);
    arrange(List.of(message));
  }

  private void arrange(List<JComponent> parts) {
    plots.removeAll();
    parts.forEach(plots::add);
    plots.validate();
    plots.repaint();
  }

  private void link(Viewport from, Viewport to) {
    if (!linked) {
      return;
    }
    linked = false;
    Region kept = to.region();
    Region wanted =
        new Region(from.region().left(), from.region().right(), kept.top(), kept.bottom());
    if (!wanted.equals(kept)) {
      to.show(wanted);
    }
    int down = to.pick().map(Viewport.Spot::sample).orElse(0);
    from.pick()
        .map(spot -> new Viewport.Spot(spot.column(), down))
        .filter(spot -> !to.pick().equals(Optional.of(spot)))
        .ifPresent(to::pick);
    linked = true;
  }
}
