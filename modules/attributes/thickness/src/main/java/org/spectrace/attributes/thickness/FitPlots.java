package org.spectrace.attributes.thickness;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.desktop.api.view.Charts;

/** The fit over the picked trace, and the wavelet's tuning curve with the bed on it. */
final class FitPlots {
  private static final int HEIGHT = 250;
  private static final int POINTS = 160;

  /** In both plots, the series after two curves is of separate points. */
  private static final int DOTS = 2;

  private final JFreeChart fit = ChartFactory.createXYLineChart("", "", "Amplitude", null);
  private final JFreeChart tuning =
      ChartFactory.createXYLineChart("", "", "Peak amplitude / top", null);
  private final JPanel panel = new JPanel(new GridLayout(1, 2));

  FitPlots() {
    for (JFreeChart chart : List.of(fit, tuning)) {
      chart.setPadding(new RectangleInsets(6, 0, 0, 12));
      ChartPanel view = Charts.panel(chart);
      view.setName(chart.equals(fit) ? "thickness fit" : "thickness tuning");
      view.setPreferredSize(new Dimension(HEIGHT, HEIGHT));
      panel.add(view);
      XYPlot plot = chart.getXYPlot();
      XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
      renderer.setSeriesLinesVisible(DOTS, false);
      renderer.setSeriesShapesVisible(DOTS, true);
      renderer.setSeriesShape(DOTS, renderer.lookupSeriesShape(1));
      plot.getDomainAxis().setLowerMargin(0);
      plot.getDomainAxis().setUpperMargin(0);
    }
    panel.setVisible(false);
  }

  JComponent component() {
    return panel;
  }

  void show(Reading reading, String traceName) {
    showFit(reading, traceName);
    showTuning(reading);
    panel.setVisible(true);
  }

  private void showFit(Reading reading, String traceName) {
    Sampling sampling = reading.gauge().sampling();
    PairModel model = reading.gauge().model();
    Bed bed = reading.bed();
    int half = (int) (model.thickest() * model.step() + 1.5 * model.wavelet().period());
    Span span =
        new Span(reading.sample(), reading.sample() + 1).widened(half, half, sampling.count());
    double[] times =
        IntStream.range(span.from(), span.to()).mapToDouble(sampling::timeAt).toArray();
    DefaultXYDataset curves = new DefaultXYDataset();
    curves.addSeries(
        "Trace", curve(times, time -> reading.trace().applyAsDouble(sampling.nearest(time))));
    if (reading.verdict() != Verdict.NO_BED) {
      curves.addSeries(
          "Fit",
          curve(
              spread(times[0], times[times.length - 1]),
              time -> bed.response(model.wavelet(), sampling.indexOf(time))));
      double top = sampling.timeAt(bed.top());
      curves.addSeries(
          "Interfaces",
          bed.thickness() == 0
              ? new double[][] {{top}, {bed.topStrength()}}
              : new double[][] {
                {top, sampling.timeAt(bed.base())}, {bed.topStrength(), bed.baseStrength()}
              });
    }
    fill(
        fit,
        "Fit on " + traceName,
        Unit.TIME.label(sampling.domain().axisTitle(), sampling.domain()),
        curves);
  }

  /** The curve is that of the bed's own two strengths, or without a bed that of equal ones. */
  private void showTuning(Reading reading) {
    Sampling sampling = reading.gauge().sampling();
    PairModel model = reading.gauge().model();
    Bed bed = reading.bed();
    boolean pair = reading.verdict() == Verdict.SURE || reading.verdict() == Verdict.UNSURE;
    double interval = sampling.interval();
    double[] thicknesses =
        spread(0, Math.max(model.thickest() * model.step(), model.wavelet().period()) * interval);
    TuningCurve opposite = new TuningCurve(model.wavelet(), 1, -1);
    TuningCurve own =
        new TuningCurve(model.wavelet(), 1, pair ? bed.baseStrength() / bed.topStrength() : 1);
    DefaultXYDataset curves = new DefaultXYDataset();
    curves.addSeries(
        "Equal and opposite", curve(thicknesses, time -> opposite.amplitude(time / interval)));
    curves.addSeries(
        pair ? "Base " + Numbers.rounded(own.baseStrength(), 2) + " × top" : "Equal and alike",
        curve(thicknesses, time -> own.amplitude(time / interval)));
    if (pair) {
      curves.addSeries(
          "This bed",
          new double[][] {{bed.thickness() * interval}, {own.amplitude(bed.thickness())}});
    }
    fill(
        tuning,
        "Tuning at " + reading.tuningText() + ", " + model.wavelet().name(),
        Unit.TIME.label("Thickness", sampling.domain()),
        curves);
  }

  private static void fill(JFreeChart chart, String title, String across, DefaultXYDataset curves) {
    chart.setTitle(title);
    XYPlot plot = chart.getXYPlot();
    plot.setDataset(curves);
    plot.getDomainAxis().setLabel(across);
    plot.getDomainAxis().setAutoRange(true);
    plot.getRangeAxis().setAutoRange(true);
  }

  private static double[] spread(double from, double to) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(i -> from + (to - from) * i / POINTS)
        .toArray();
  }

  private static double[][] curve(double[] across, DoubleUnaryOperator value) {
    return new double[][] {across, Arrays.stream(across).map(value).toArray()};
  }
}
