package org.spectrace.desktop.geobodies;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYDotRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.spectrace.bodies.TraceMap;
import org.spectrace.desktop.api.view.Charts;
import org.spectrace.desktop.api.view.Controls;

/** A scatter plot of two maps, in which a drag draws a loop around some points. */
final class CrossPlot {
  /** More would hide each other, and slow the drawing. A selection still takes every trace. */
  private static final int MOST_DRAWN = 15_000;

  private static final Color OTHERS = new Color(0x90808890, true);

  private final XYPlot plot;
  private final ChartPanel panel;
  private final XYDotRenderer dots = new XYDotRenderer();
  private Path2D loop = new Path2D.Double();

  /** The listener gets each finished loop, in the maps' own values. A click gives an empty one. */
  CrossPlot(Consumer<Shape> listener) {
    dots.setDotWidth(2);
    dots.setDotHeight(2);
    plot = new XYPlot(null, axis(), axis(), dots);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    panel = Charts.panel(new JFreeChart(null, null, plot, false));
    panel.setName("cross-plot");
    panel.setMouseZoomable(false);
    panel.setDisplayToolTips(false);
    panel.setPreferredSize(new Dimension(200, 200));
    MouseAdapter lasso =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            loop = new Path2D.Double();
            Point2D at = valuesAt(event);
            loop.moveTo(at.getX(), at.getY());
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            Point2D at = valuesAt(event);
            loop.lineTo(at.getX(), at.getY());
            showLoop(loop);
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            loop.closePath();
            showLoop(loop);
            listener.accept(loop);
          }
        };
    panel.addMouseListener(lasso);
    panel.addMouseMotionListener(lasso);
  }

  private static NumberAxis axis() {
    NumberAxis axis = new NumberAxis();
    axis.setAutoRangeIncludesZero(false);
    return axis;
  }

  JComponent component() {
    return panel;
  }

  private Point2D valuesAt(MouseEvent event) {
    Rectangle2D area = panel.getScreenDataArea();
    return new Point2D.Double(
        plot.getDomainAxis().java2DToValue(event.getX(), area, plot.getDomainAxisEdge()),
        plot.getRangeAxis().java2DToValue(event.getY(), area, plot.getRangeAxisEdge()));
  }

  void showLoop(Shape shape) {
    plot.clearAnnotations();
    plot.addAnnotation(
        new XYShapeAnnotation(shape, new BasicStroke(1.2f), Controls.figureStyle().ink()));
  }

  /**
   * The points to draw: those of no group, those in a body, and the selected ones. It visits every
   * trace.
   */
  static DefaultXYDataset points(
      int[] traces, TraceMap across, TraceMap up, IntPredicate inBody, IntPredicate selected) {
    // A golden-ratio stride does not fall into step with the length of a line.
    int[] drawn =
        traces.length <= MOST_DRAWN
            ? traces
            : IntStream.range(0, MOST_DRAWN)
                .map(i -> traces[(int) (i * 0.6180339887498949 % 1 * traces.length)])
                .toArray();
    List<IntPredicate> groups =
        List.of(inBody.or(selected).negate(), inBody.and(selected.negate()), selected);
    DefaultXYDataset points = new DefaultXYDataset();
    for (int group = 0; group < groups.size(); group++) {
      int[] own = Arrays.stream(drawn).filter(groups.get(group)).toArray();
      points.addSeries(
          group,
          new double[][] {
            Arrays.stream(own).mapToDouble(across::answer).toArray(),
            Arrays.stream(own).mapToDouble(up::answer).toArray()
          });
    }
    return points;
  }

  void show(DefaultXYDataset points, String across, String up, Color body) {
    dots.setSeriesPaint(0, OTHERS);
    dots.setSeriesPaint(1, body.darker());
    dots.setSeriesPaint(2, BodyOutlines.LIT);
    plot.getDomainAxis().setLabel(across);
    plot.getRangeAxis().setLabel(up);
    plot.setDataset(points);
  }

  void clear() {
    plot.clearAnnotations();
    show(new DefaultXYDataset(), "", "", OTHERS);
  }
}
