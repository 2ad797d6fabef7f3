package org.spectrace.desktop.workbench.trace;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.model.DataSet;

/** Time-frequency panels side by side, linked in time to the sections, above their spectra. */
final class TracePanel extends JPanel {
  private static final int SPECTRUM_HEIGHT = 220;

  private final Viewport sections;
  private final JPanel row = new JPanel(new GridLayout(1, 0));
  private final List<Viewport> viewports = new ArrayList<>();
  private final List<SectionView> views = new ArrayList<>();
  private final SpectrumPlot spectrum = new SpectrumPlot();
  private final TraceWiggle wiggle;
  private final SideTracks tracks;
  private List<TracePlane> planes = List.of();
  private String title = "";
  private int samplePlotted = -1;

  TracePanel(Viewport sections) {
    super(new BorderLayout());
    this.sections = sections;
    row.setBackground(Controls.figureStyle().paper());
    wiggle = new TraceWiggle(sections);
    tracks = new SideTracks(sections);
    JPanel beside = new JPanel(new BorderLayout());
    beside.add(tracks, BorderLayout.WEST);
    beside.add(wiggle, BorderLayout.EAST);
    add(beside, BorderLayout.WEST);
    add(row, BorderLayout.CENTER);
    add(spectrum.component(), BorderLayout.SOUTH);
  }

  void show(List<TracePlane> shown, String traceTitle) {
    planes = shown;
    title = traceTitle;
    samplePlotted = -1;
    while (views.size() > planes.size()) {
      viewports.remove(views.size() - 1);
      row.remove(views.remove(views.size() - 1));
    }
    for (int i = 0; i < planes.size(); i++) {
      if (i == views.size()) {
        viewports.add(sections.linkedInTime());
        views.add(new SectionView(viewports.get(i)));
        row.add(views.get(i));
      }
      Section section = planes.get(i).section();
      views
          .get(i)
          .show(section.titled(planes.size() == 1 ? traceTitle : planes.get(i).transformTitle()));
      viewports.get(i).setExtent(section.across().count(), section.down().count());
      // Lightly, since the strongest events are the ones of interest here.
      viewports.get(i).setClip(99.8);
    }
    wiggle.setVisible(planes.size() > 1);
    wiggle.show(planes.get(0).trace(), views.get(0));
    tracks.levelWith(views.get(0));
    row.revalidate();
    followPick();
  }

  /** The picture comes first: the spectrum gets at most a third of the height. */
  @Override
  public void doLayout() {
    spectrum
        .component()
        .setPreferredSize(new Dimension(0, Math.min(SPECTRUM_HEIGHT, getHeight() / 3)));
    super.doLayout();
  }

  void showTracks(DataSet data, int trace) {
    tracks.show(data, trace);
  }

  void showBusy() {
    views.forEach(SectionView::showBusy);
  }

  void followPick() {
    int sample = sections.pick().map(Viewport.Spot::sample).orElse(-1);
    if (sample != samplePlotted && sample >= 0 && !planes.isEmpty()) {
      samplePlotted = sample;
      spectrum.show(planes, planes.size() == 1 ? "" : title + ": ", sample);
    }
  }
}
