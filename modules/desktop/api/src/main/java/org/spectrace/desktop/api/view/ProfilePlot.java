package org.spectrace.desktop.api.view;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Section;

/** Values of one kind along a 2D line. It follows the section's zoom, and a click picks a trace. */
public final class ProfilePlot extends JPanel {
  private static final Color PICK = new Color(0xE0A800);
  private static final Color BAND = new Color(0x60808080, true);

  private final Viewport viewport;
  private final XYPlot plot;
  private final Runnable follower = this::follow;
  private final double first;
  private final double step;
  private int marked = -1;

  /** A plot of some maps of a line, each of one row. */
  public ProfilePlot(Volume volume, Viewport viewport, List<Section> profiles) {
    super(new BorderLayout());
    this.viewport = viewport;
    LineGeometry line = (LineGeometry) volume.geometry();
    int count = line.traceCount();
    int apart = line.number(Math.min(1, count - 1)) - line.number(0);
    // Uneven numbers would not stand under the section's traces, so these are counted instead.
    boolean even =
        apart != 0
            && IntStream.range(1, count)
                .allMatch(i -> line.number(i) - line.number(i - 1) == apart);
    first = even ? line.number(0) : 1;
    step = even ? apart : 1;
    Output output = profiles.get(0).output();
    JFreeChart chart =
        ChartFactory.createXYLineChart(
            null,
            even ? line.numbering().title() : "Trace",
            output
                .unit()
                .label(profiles.size() == 1 ? output.title() : "Value", volume.sampling().domain()),
            curves(profiles, count));
    if (profiles.size() == 1) {
      chart.removeLegend();
    }
    plot = chart.getXYPlot();
    plot.setRenderer(new ProfileRenderer(profiles));
    ChartPanel panel = Charts.panel(chart);
    panel.setName("profile " + output.name());
    panel.setMouseZoomable(false);
    panel.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            double number =
                plot.getDomainAxis()
                    .java2DToValue(
                        event.getX(), panel.getScreenDataArea(), plot.getDomainAxisEdge());
            viewport.pick(new Viewport.Spot((int) Math.round((number - first) / step), 0));
          }
        });
    alignWithSection();
    add(panel, BorderLayout.CENTER);
  }

  private DefaultXYDataset curves(List<Section> profiles, int count) {
    DefaultXYDataset curves = new DefaultXYDataset();
    for (Section profile : profiles) {
      boolean level = profile.output().scale() == Output.Scale.LEVEL;
      double[][] points = new double[2][count];
      for (int column = 0; column < count; column++) {
        float value = profile.answer(column, 0);
        points[0][column] = first + step * column;
        points[1][column] = level && value == 0 ? Double.NaN : value;
      }
      curves.addSeries(profile.title(), points);
    }
    return curves;
  }

  /** Shades the range that an uncertainty, given as a half-width, leaves about a profile. */
  public void addBand(Section profile, Section halfWidth) {
    YIntervalSeries band = new YIntervalSeries(halfWidth.title());
    for (int column = 0; column < profile.across().count(); column++) {
      double value = profile.value(column, 0);
      double half = halfWidth.value(column, 0);
      boolean none = value == 0 && profile.output().scale() == Output.Scale.LEVEL;
      if (!none && Double.isFinite(value + half)) {
        band.add(first + step * column, value, value - half, value + half);
      }
    }
    YIntervalSeriesCollection bands = new YIntervalSeriesCollection();
    bands.addSeries(band);
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDefaultShapesVisible(false);
    bars.setDrawXError(false);
    bars.setCapLength(0);
    bars.setErrorPaint(BAND);
    bars.setErrorStroke(new BasicStroke(2));
    bars.setDefaultSeriesVisibleInLegend(false);
    int position = plot.getDatasetCount();
    plot.setDataset(position, bands);
    plot.setRenderer(position, bars);
  }

  private void alignWithSection() {
    int line = Controls.figureStyle().lineHeight();
    AxisSpace space = new AxisSpace();
    space.setLeft(4.0 * line);
    plot.setFixedRangeAxisSpace(space);
    plot.setInsets(new RectangleInsets(6, 0, 2, line));
    plot.getDomainAxis().setInverted(step < 0);
    plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(false);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    viewport.addListener(follower);
    follow();
  }

  @Override
  public void removeNotify() {
    viewport.removeListener(follower);
    super.removeNotify();
  }

  private void follow() {
    double left = first + step * viewport.region().left();
    double right = first + step * viewport.region().right();
    var range = new org.jfree.data.Range(Math.min(left, right), Math.max(left, right));
    if (!range.equals(plot.getDomainAxis().getRange())) {
      plot.getDomainAxis().setRange(range);
    }
    int picked = viewport.pick().map(Viewport.Spot::column).orElse(-1);
    if (picked != marked) {
      marked = picked;
      ValueMarker marker = new ValueMarker(first + step * picked);
      marker.setPaint(PICK);
      plot.clearDomainMarkers();
      plot.addDomainMarker(marker);
    }
  }
}
