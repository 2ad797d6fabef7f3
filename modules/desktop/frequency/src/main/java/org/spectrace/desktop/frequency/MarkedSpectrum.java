package org.spectrace.desktop.frequency;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.desktop.api.view.Charts;
import org.spectrace.desktop.api.view.Controls;

/** The mean spectrum, with a line at each of a blend's frequencies that the user can drag. */
final class MarkedSpectrum {
  private final XYSeriesCollection curves = new XYSeriesCollection();
  private final JFreeChart chart = ChartFactory.createXYLineChart("", "", "Amplitude", curves);
  private final ChartPanel panel = Charts.panel(chart);
  private final XYPlot plot = chart.getXYPlot();
  private final List<ValueMarker> marks = new ArrayList<>();
  private final Sampling sampling;

  private @Nullable MeanSpectrum shown;

  /**
   * An empty plot.
   *
   * @param moved hears the channel whose line was dropped, and the frequency
   */
  MarkedSpectrum(Sampling sampling, List<Color> colours, BiConsumer<Integer, Double> moved) {
    this.sampling = sampling;
    chart.removeLegend();
    chart.getTitle().setVisible(false);
    chart.setPadding(new RectangleInsets(4, 0, 0, 4));
    Domain domain = sampling.domain();
    plot.getDomainAxis().setLabel(Unit.FREQUENCY.label("Mean spectrum", domain));
    plot.getRangeAxis().setLabel("% of peak");
    plot.getRangeAxis().setRange(0, 105);
    plot.getRenderer().setSeriesPaint(0, Controls.figureStyle().ink());
    plot.getRenderer().setDefaultToolTipGenerator(null);
    for (Color colour : colours) {
      ValueMarker mark = new ValueMarker(-1, colour, new BasicStroke(3));
      marks.add(mark);
      plot.addDomainMarker(mark);
    }
    panel.setName("blend spectrum");
    panel.setMouseZoomable(false);
    panel.setCursor(Cursor.getPredefinedCursor(Cursor.E_RESIZE_CURSOR));
    panel.setPreferredSize(new Dimension(240, 140));
    Drag drag = new Drag(moved);
    panel.addMouseListener(drag);
    panel.addMouseMotionListener(drag);
  }

  JComponent component() {
    return panel;
  }

  void show(MeanSpectrum spectrum, double[] frequencies) {
    if (!spectrum.equals(shown)) {
      shown = spectrum;
      double peak =
          IntStream.range(0, spectrum.count()).mapToDouble(spectrum::amplitude).max().orElse(0);
      XYSeries curve = new XYSeries("Mean spectrum");
      for (int k = 0; k < spectrum.count(); k++) {
        curve.add(spectrum.frequency(k), peak > 0 ? 100 * spectrum.amplitude(k) / peak : 0, false);
      }
      curves.removeAllSeries();
      curves.addSeries(curve);
    }
    double top = Math.max(spectrum.quantile(0.99), Arrays.stream(frequencies).max().orElse(0));
    plot.getDomainAxis().setRange(0, Math.min(sampling.nyquist(), 1.3 * top));
    for (int channel = 0; channel < marks.size(); channel++) {
      marks.get(channel).setValue(frequencies[channel]);
    }
  }

  /** Takes the nearest line with it. */
  private final class Drag extends MouseAdapter {
    private final BiConsumer<Integer, Double> moved;
    private int held = -1;

    Drag(BiConsumer<Integer, Double> moved) {
      this.moved = moved;
    }

    @Override
    public void mousePressed(MouseEvent event) {
      if (shown != null && event.getButton() == MouseEvent.BUTTON1) {
        double at = frequencyAt(event);
        held =
            IntStream.range(0, marks.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(marks.get(i).getValue() - at)))
                .orElseThrow();
        mouseDragged(event);
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (held >= 0) {
        marks.get(held).setValue(frequencyAt(event));
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (held >= 0) {
        moved.accept(held, frequencyAt(event));
        held = -1;
      }
    }

    private double frequencyAt(MouseEvent event) {
      double at =
          plot.getDomainAxis()
              .java2DToValue(event.getX(), panel.getScreenDataArea(), plot.getDomainAxisEdge());
      double top = plot.getDomainAxis().getUpperBound();
      return SpectrumInSight.round(Math.max(top / 100, Math.min(top, at)), sampling);
    }
  }
}
