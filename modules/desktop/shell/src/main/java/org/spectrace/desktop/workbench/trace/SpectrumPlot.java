package org.spectrace.desktop.workbench.trace;

import java.util.List;
import javax.swing.JComponent;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Charts;

/** The spectrum at the picked time, with a curve for each transform. */
final class SpectrumPlot {
  private final XYSeriesCollection curves = new XYSeriesCollection();
  private final JFreeChart chart =
      ChartFactory.createXYLineChart("Spectrum", "", "Amplitude", curves);
  private final ChartPanel panel = Charts.panel(chart);

  SpectrumPlot() {
    chart.setPadding(new RectangleInsets(8, 0, 4, 8));
    chart.getXYPlot().getDomainAxis().setLowerMargin(0);
    chart.getXYPlot().getDomainAxis().setUpperMargin(0);
  }

  JComponent component() {
    return panel;
  }

  void show(List<TracePlane> planes, String titlePrefix, int sample) {
    curves.removeAllSeries();
    for (TracePlane plane : planes) {
      XYSeries curve = new XYSeries(plane.transformTitle());
      double[] frequencies = plane.plane().frequencies();
      double[] amplitudes = plane.plane().spectrum(sample);
      for (int row = 0; row < frequencies.length; row++) {
        curve.add(frequencies[row], amplitudes[row], false);
      }
      curves.addSeries(curve);
    }
    // A silent spectrum has no range of its own, and would get one of 1e-8.
    boolean silent = curves.getRangeUpperBound(false) == 0;
    chart.getXYPlot().getRangeAxis().setAutoRangeMinimumSize(silent ? 1 : Double.MIN_NORMAL);
    Section first = planes.get(0).section();
    chart.setTitle(titlePrefix + "Spectrum at " + first.down().describe(sample));
    chart.getXYPlot().getDomainAxis().setLabel(first.across().label());
    chart.getLegend().setVisible(planes.size() > 1);
  }
}
