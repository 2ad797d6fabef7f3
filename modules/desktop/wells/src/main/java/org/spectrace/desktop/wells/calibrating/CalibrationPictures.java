package org.spectrace.desktop.wells.calibrating;

import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.swing.JComponent;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Charts;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.wells.tie.calibration.Calibration;

/** The cross-plot of a calibration, and the map that it gives. */
final class CalibrationPictures {
  private static final int MOST_NAMED_WELLS = 30;

  private CalibrationPictures() {}

  /** The wells against the map's column; against the fit, if that has several columns. */
  static JComponent crossPlot(Calibration fit, Domain domain) {
    boolean single = fit.columns().size() == 1;
    Output column = fit.columns().get(0);
    ToDoubleFunction<Calibration.Point> across =
        point -> single ? point.columns().get(0) : point.fitted();
    XYSeries line = new XYSeries("Fit");
    XYSeries leftOut = new XYSeries("Predicted by the other wells", false);
    for (Calibration.Point point : fit.points()) {
      double x = across.applyAsDouble(point);
      line.add(x, single ? fit.intercept() + fit.slope(0) * x : x);
      leftOut.add(x, point.leftOut());
    }
    ChartPanel panel =
        chart(
            fit,
            single ? column.unit().label(column.title(), domain) : "Calibrated map",
            across,
            line);
    XYPlot plot = panel.getChart().getXYPlot();
    ((XYSeriesCollection) plot.getDataset()).addSeries(leftOut);
    XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
    renderer.setSeriesShape(2, new Ellipse2D.Double(-5, -5, 10, 10));
    renderer.setSeriesShapesFilled(2, false);
    panel.setName("calibration plot");
    return panel;
  }

  /** The calibrated map with the wells on it; on a line, its profile. */
  static JComponent map(Calibration fit, HorizonMap map, Domain domain) {
    if (map.horizon().geometry() instanceof CubeGeometry cube) {
      Viewport viewport = new Viewport();
      viewport.setExtent(cube.columns(), cube.rows());
      List<Marker> wells =
          fit.points().stream()
              .map(
                  point ->
                      new Marker(
                          point.name(),
                          cube.column(point.trace()),
                          cube.rows() - 1 - cube.row(point.trace()),
                          Controls.errorColour()))
              .toList();
      viewport.display().setMarks("wells", wells);
      SectionView view = new SectionView(viewport);
      view.show(
          Section.mapOf(map.outputs().get(0), domain, cube, trace -> map.value(0, trace))
              .titled("Calibrated Map"));
      return view;
    }
    LineGeometry line = (LineGeometry) map.horizon().geometry();
    XYSeries profile = new XYSeries("Calibrated", false);
    for (int trace = 0; trace < line.traceCount(); trace++) {
      profile.add(line.number(trace), map.value(0, trace), false);
    }
    return chart(fit, line.numbering().title(), point -> line.number(point.trace()), profile);
  }

  /** The wells as named dots, and a line. */
  private static ChartPanel chart(
      Calibration fit, String across, ToDoubleFunction<Calibration.Point> place, XYSeries line) {
    List<Calibration.Point> points = fit.points();
    XYSeries wells = new XYSeries("Wells", false);
    points.forEach(point -> wells.add(place.applyAsDouble(point), point.measured()));
    XYSeriesCollection all = new XYSeriesCollection(wells);
    all.addSeries(line);
    JFreeChart chart = ChartFactory.createScatterPlot(null, across, fit.title(), all);
    ChartPanel panel = Charts.panel(chart);
    XYPlot plot = chart.getXYPlot();
    for (NumberAxis axis :
        List.of((NumberAxis) plot.getDomainAxis(), (NumberAxis) plot.getRangeAxis())) {
      axis.setUpperMargin(0.08);
      axis.setLowerMargin(0.08);
      axis.setAutoRangeStickyZero(false);
      axis.setAutoRangeMinimumSize(1e-30);
      // Ticks are spaced for the longest label that the format could give.
      if (axis.getNumberFormatOverride() instanceof DecimalFormat format) {
        format.setMaximumFractionDigits(
            (int) Math.ceil(2 - Math.log10(axis.getRange().getLength())));
      }
    }
    XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
    renderer.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
    renderer.setSeriesLinesVisible(1, true);
    renderer.setSeriesShapesVisible(1, false);
    renderer.setSeriesItemLabelGenerator(0, (data, series, item) -> points.get(item).name());
    renderer.setSeriesItemLabelsVisible(0, points.size() <= MOST_NAMED_WELLS);
    renderer.setSeriesToolTipGenerator(
        0,
        (data, series, item) ->
            Controls.plain(
                points.get(item).name()
                    + ": "
                    + Numbers.rounded(points.get(item).measured(), 4)
                    + "; the other wells predict "
                    + Numbers.rounded(points.get(item).leftOut(), 4)));
    return panel;
  }
}
