package org.spectrace.desktop.wells.tying;

import java.awt.GridLayout;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.spectrace.desktop.api.view.Charts;
import org.spectrace.wells.tie.ExtractedWavelet;

/** A wavelet, its amplitude spectrum and its phase. */
final class WaveletPlots extends JPanel {
  private static final int POINTS = 120;

  /** Where the amplitude is under this share of its peak, the phase is noise. */
  private static final double WEAK = 0.25;

  private final XYSeries shape = new XYSeries("Wavelet");
  private final XYSeries spectrum = new XYSeries("Spectrum");
  private final XYSeries phase = new XYSeries("Phase");
  private final XYPlot phasePlot;

  WaveletPlots() {
    super(new GridLayout(3, 1));
    plot(shape, "Time (ms)", "Wavelet").getRangeAxis().setRange(-1.1, 1.1);
    plot(spectrum, "Frequency (Hz)", "Spectrum").getRangeAxis().setRange(0, 1.1);
    phasePlot = plot(phase, "Frequency (Hz)", "Phase (°)");
    NumberAxis degrees = (NumberAxis) phasePlot.getRangeAxis();
    degrees.setRange(-200, 200);
    degrees.setTickUnit(new NumberTickUnit(180));
  }

  private XYPlot plot(XYSeries series, String across, String up) {
    JFreeChart chart =
        ChartFactory.createXYLineChart(
            null,
            across,
            up,
            new XYSeriesCollection(series),
            PlotOrientation.VERTICAL,
            false,
            true,
            false);
    chart.getXYPlot().getDomainAxis().setLowerMargin(0);
    chart.getXYPlot().getDomainAxis().setUpperMargin(0);
    ChartPanel panel = Charts.panel(chart);
    panel.setName("tie " + series.getKey());
    panel.setMouseZoomable(false);
    add(panel);
    return chart.getXYPlot();
  }

  void show(Optional<ExtractedWavelet> wavelet) {
    shape.clear();
    spectrum.clear();
    phase.clear();
    wavelet.ifPresent(this::draw);
  }

  private void draw(ExtractedWavelet wavelet) {
    IntStream.range(0, wavelet.size())
        .forEach(i -> shape.add(wavelet.time(i), wavelet.amplitude(i)));
    double peak = wavelet.spectrum(wavelet.peakFrequency());
    double highest = Math.min(wavelet.nyquist(), Math.ceil(4 * wavelet.peakFrequency()));
    double previous = Double.NaN;
    for (int i = 0; i <= POINTS; i++) {
      double frequency = highest * i / POINTS;
      double amplitude = wavelet.spectrum(frequency) / peak;
      double angle = wavelet.phase(frequency);
      spectrum.add(frequency, amplitude);
      // The line breaks where the phase wraps.
      phase.add(
          frequency, amplitude < WEAK || Math.abs(angle - previous) > 180 ? Double.NaN : angle);
      previous = angle;
    }
    phasePlot.getDomainAxis().setRange(0, highest);
  }
}
