package org.spectrace.filters.pca;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Dimension;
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
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Charts;
import org.spectrace.desktop.api.view.Controls;

/** A drawn window's scree plot, its first component over an input trace, and a verdict. */
final class WindowPlots {
  private static final int HEIGHT = 200;
  private static final String DIPS =
      " The second is over a tenth of the first: the events are not flat, so the first component"
          + " misleads. Draw a narrower window where they are.";
  private static final String UNSTEERED =
      " Steering does not apply to these plots: they show the window as it is drawn.";

  private final DefaultXYDataset eigenvalues = new DefaultXYDataset();
  private final DefaultXYDataset traces = new DefaultXYDataset();
  private final JFreeChart scree =
      ChartFactory.createXYLineChart("Scree Plot", "Component", "Eigenvalue", eigenvalues);
  private final JFreeChart overlay = ChartFactory.createXYLineChart("", "", "Amplitude", traces);
  private final JTextArea verdict = Controls.note("");
  private final JPanel charts = new JPanel(new BorderLayout());

  private @Nullable Section section;
  private @Nullable DrawnWindow window;
  private double[] times = {};
  private int picked = -1;
  private boolean steered;

  WindowPlots() {
    charts.add(panelOf(scree, "pca scree"), BorderLayout.WEST);
    charts.add(panelOf(overlay, "pca first component"), BorderLayout.CENTER);
    XYPlot screePlot = scree.getXYPlot();
    ((XYLineAndShapeRenderer) screePlot.getRenderer()).setDefaultShapesVisible(true);
    screePlot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    XYPlot overlayPlot = overlay.getXYPlot();
    overlayPlot.getDomainAxis().setLowerMargin(0);
    overlayPlot.getDomainAxis().setUpperMargin(0);
    overlayPlot.getRenderer().setSeriesPaint(1, Controls.figureStyle().faint());
    overlayPlot.getRenderer().setSeriesStroke(1, new BasicStroke(0.6f));
    verdict.setName("pca verdict");
  }

  private static ChartPanel panelOf(JFreeChart chart, String name) {
    chart.removeLegend();
    chart.setPadding(new RectangleInsets(6, 0, 0, 12));
    ChartPanel chartPanel = Charts.panel(chart);
    chartPanel.setName(name);
    chartPanel.setPreferredSize(new Dimension(260, HEIGHT));
    return chartPanel;
  }

  JComponent component() {
    return charts;
  }

  JComponent verdict() {
    return verdict;
  }

  /** Notes whether the filter is steered, for the next window shown. */
  void setSteered(boolean filterSteered) {
    steered = filterSteered;
  }

  /** Shows a sentence in place of the plots. */
  void showMessage(String sentence) {
    window = null;
    charts.setVisible(false);
    say(sentence, false);
  }

  void show(Section drawnOn, Sampling sampling, DrawnWindow drawn) {
    double[] values = drawn.eigenvalues();
    if (values.length < 2) {
      showMessage("This window holds fewer than two live traces; drag a larger one.");
      return;
    }
    section = drawnOn;
    times =
        IntStream.range(drawn.samples().from(), drawn.samples().to())
            .mapToDouble(sampling::timeAt)
            .toArray();
    window = drawn;
    double[] numbers = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    eigenvalues.addSeries("Eigenvalue", new double[][] {numbers, values});
    scree.getXYPlot().getDomainAxis().setRange(0.5, values.length + 0.5);
    scree.getXYPlot().getRangeAxis().setAutoRange(true);
    overlay.getXYPlot().getDomainAxis().setAutoRange(true);
    overlay.getXYPlot().getRangeAxis().setAutoRange(true);
    showTraces(drawnOn, drawn);
    charts.setVisible(true);
    say(
        String.format(
                Locale.ROOT,
                "%d live traces. The first eigenvalue is %.2f (%.0f%% of the variance) and the second %.2f.",
                drawn.liveTraces(),
                values[0],
                100 * values[0] / drawn.liveTraces(),
                values[1])
            + (drawn.dips() ? DIPS : "")
            + (steered ? UNSTEERED : ""),
        drawn.dips());
  }

  /** Puts a column under the first component, if it lies in the window; else the middle one. */
  void compareWith(int column) {
    if (column != picked) {
      picked = column;
      if (section != null && window != null) {
        showTraces(section, window);
      }
    }
  }

  private void showTraces(Section drawnOn, DrawnWindow drawn) {
    Span columns = drawn.columns();
    boolean inside = picked >= columns.from() && picked < columns.to();
    int column = drawn.nearestLive(inside ? picked : (columns.from() + columns.to()) / 2);
    double[] input =
        IntStream.range(drawn.samples().from(), drawn.samples().to())
            .mapToDouble(i -> drawnOn.value(column, i))
            .toArray();
    traces.addSeries("First component", new double[][] {times, drawn.firstComponent(column)});
    traces.addSeries("Input", new double[][] {times, input});
    overlay.setTitle("First Component over " + drawnOn.across().describe(column) + " (grey)");
    overlay.getXYPlot().getDomainAxis().setLabel(drawnOn.down().label());
  }

  private void say(String text, boolean warning) {
    verdict.setText(text);
    verdict.setForeground(warning ? Controls.errorColour() : Controls.figureStyle().ink());
  }
}
