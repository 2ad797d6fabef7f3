package org.spectrace.attributes.absorption;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.desktop.api.view.Charts;
import org.spectrace.desktop.api.view.Controls;

/** One trace's mean spectra above and below the zone, the fit to their ratio, and the verdict. */
final class SpectraPanel {
  private static final int HEIGHT = 200;
  private static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

  private final JFreeChart spectra =
      ChartFactory.createXYLineChart("Mean spectra", "", "Level (dB)", null);
  private final JFreeChart ratio =
      ChartFactory.createXYLineChart(
          "Below over above, relative to typical", "", "Ratio (dB)", null);
  private final JTextArea summary = Controls.note("");
  private final JPanel plots = new JPanel(new GridLayout(1, 2));

  SpectraPanel() {
    for (JFreeChart chart : List.of(spectra, ratio)) {
      chart.setPadding(new RectangleInsets(6, 0, 0, 12));
      ChartPanel view = Charts.panel(chart);
      view.setName(chart.equals(spectra) ? "absorption spectra" : "absorption ratio");
      view.setPreferredSize(new Dimension(HEIGHT, HEIGHT));
      chart
          .getXYPlot()
          .getDomainAxis()
          .setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
      plots.add(view);
    }
    XYLineAndShapeRenderer points = (XYLineAndShapeRenderer) ratio.getXYPlot().getRenderer();
    points.setSeriesLinesVisible(0, false);
    points.setSeriesShapesVisible(0, true);
    summary.setName("absorption summary");
    summary.setForeground(Controls.figureStyle().ink());
  }

  JComponent component() {
    return plots;
  }

  JComponent summary() {
    return summary;
  }

  void clear(String sentence) {
    summary.setText(sentence);
    spectra.getXYPlot().setDataset(null);
    ratio.getXYPlot().setDataset(null);
  }

  void show(LossMap map, int trace, String place) {
    Domain domain = map.windows().sampling().domain();
    double[] frequencies = map.band().frequencies();
    double[] above = levels(map, trace, Side.ABOVE);
    double[] below = levels(map, trace, Side.BELOW);
    double peak = Arrays.stream(above).max().orElseThrow();
    DefaultXYDataset sides = new DefaultXYDataset();
    sides.addSeries("Above the zone", inDecibels(frequencies, above, peak));
    sides.addSeries("Below the zone", inDecibels(frequencies, below, peak));
    fill(spectra, sides, domain);
    double[] passed = map.band().passed();
    DefaultXYDataset fit = new DefaultXYDataset();
    fit.addSeries("Measured", inDecibels(passed, map.ratio(trace), 0));
    fit.addSeries("Fit", inDecibels(passed, map.line(map.losses()[trace]), 0));
    fill(ratio, fit, domain);
    summary.setText(place + ": " + verdict(map, trace));
  }

  /** The loss on a trace and what it means, in a few sentences. */
  static String verdict(LossMap map, int trace) {
    String unit = " " + Unit.TIME.symbol(map.windows().sampling().domain());
    double loss = map.losses()[trace];
    double half = map.uncertainties()[trace];
    String meaning = "This is no anomaly.";
    if (Math.abs(loss) > half) {
      meaning = "The zone absorbs " + (loss > 0 ? "more" : "less") + " here than is typical.";
    }
    double grain = Math.pow(10, Math.floor(Math.log10(map.windows().sampling().interval())) - 1);
    return "t* is "
        + rounded(loss, grain)
        + " ± "
        + rounded(half, grain)
        + unit
        + ". "
        + meaning
        + " The horizon's own scatter is "
        + rounded(map.scatter(), grain)
        + unit
        + ".";
  }

  private static String rounded(double value, double grain) {
    return Numbers.brief(grain * Math.round(value / grain));
  }

  /** The natural logarithm of amplitude. */
  private static double[] levels(LossMap map, int trace, Side side) {
    return IntStream.range(0, map.band().frequencies().length)
        .mapToDouble(k -> map.spectra().logPower(trace, side, k) / 2)
        .toArray();
  }

  private static double[][] inDecibels(double[] frequencies, double[] logarithms, double zero) {
    return new double[][] {
      frequencies,
      Arrays.stream(logarithms).map(value -> DECIBELS_PER_NEPER * (value - zero)).toArray()
    };
  }

  private static void fill(JFreeChart chart, DefaultXYDataset curves, Domain domain) {
    XYPlot plot = chart.getXYPlot();
    plot.setDataset(curves);
    plot.getDomainAxis()
        .setLabel(Unit.FREQUENCY.label(domain == Domain.TIME ? "Frequency" : "Wavenumber", domain));
    plot.getDomainAxis().setAutoRange(true);
    plot.getRangeAxis().setAutoRange(true);
  }
}
