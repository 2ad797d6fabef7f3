package org.spectrace.desktop.api.view;

import java.awt.BasicStroke;
import java.awt.Graphics;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.spectrace.core.model.Numbers;
import org.spectrace.desktop.api.figure.ColourMap;
import org.spectrace.desktop.api.figure.FigureStyle;

/** JFreeChart plots in the desktop's look. */
public final class Charts {
  private Charts() {}

  /** Restyles a chart, and puts it in a panel that draws it sharp and follows the theme. */
  public static ChartPanel panel(JFreeChart chart) {
    applyTheme(chart);
    ChartPanel panel = new ThemedPanel(chart);
    if (chart.getPlot() instanceof XYPlot plot) {
      for (int series = 0; series < ColourMap.DISTINCT_COLOURS; series++) {
        plot.getRenderer().setSeriesPaint(series, ColourMap.distinct(series));
        plot.getRenderer().setSeriesStroke(series, new BasicStroke(1.8f));
      }
      plot.getRenderer()
          .setDefaultToolTipGenerator(
              (curves, series, item) ->
                  Controls.plain(
                      curves.getSeriesKey(series)
                          + ": "
                          + Numbers.brief(curves.getXValue(series, item))
                          + ", "
                          + Numbers.brief(curves.getYValue(series, item))));
      usePlainNumbers(plot.getDomainAxis());
      usePlainNumbers(plot.getRangeAxis());
    }
    panel.setMinimumDrawWidth(0);
    panel.setMinimumDrawHeight(0);
    panel.setMaximumDrawWidth(Integer.MAX_VALUE);
    panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    panel.setPopupMenu(null);
    return panel;
  }

  private static void applyTheme(JFreeChart chart) {
    FigureStyle style = Controls.figureStyle();
    StandardChartTheme theme = new StandardChartTheme("Spectrace");
    theme.setExtraLargeFont(style.titleFont());
    theme.setLargeFont(style.font());
    theme.setRegularFont(style.font());
    theme.setSmallFont(style.font());
    theme.setChartBackgroundPaint(style.paper());
    theme.setPlotBackgroundPaint(style.paper());
    theme.setLegendBackgroundPaint(style.paper());
    theme.setPlotOutlinePaint(style.faint());
    theme.setDomainGridlinePaint(style.grid());
    theme.setRangeGridlinePaint(style.grid());
    theme.setTitlePaint(style.ink());
    theme.setAxisLabelPaint(style.ink());
    theme.setTickLabelPaint(style.ink());
    theme.setLegendItemPaint(style.ink());
    theme.setAxisOffset(RectangleInsets.ZERO_INSETS);
    theme.setSubtitlePaint(style.ink());
    theme.setItemLabelPaint(style.ink());
    theme.apply(chart);
  }

  private static final class ThemedPanel extends ChartPanel {
    private static final long serialVersionUID = 1;

    ThemedPanel(JFreeChart chart) {
      super(chart, false);
    }

    @Override
    public void paintComponent(Graphics g) {
      JFreeChart chart = getChart();
      if (!Controls.figureStyle().paper().equals(chart.getBackgroundPaint())) {
        recolour(chart);
      }
      super.paintComponent(g);
    }
  }

  /** A theme would also clear the colours and strokes of the curves. */
  private static void recolour(JFreeChart chart) {
    FigureStyle style = Controls.figureStyle();
    chart.setBackgroundPaint(style.paper());
    chart.getPlot().setBackgroundPaint(style.paper());
    chart.getPlot().setOutlinePaint(style.faint());
    chart.getPlot().setNoDataMessagePaint(style.faint());
    if (chart.getTitle() != null) {
      chart.getTitle().setPaint(style.ink());
    }
    if (chart.getLegend() != null) {
      chart.getLegend().setBackgroundPaint(style.paper());
      chart.getLegend().setItemPaint(style.ink());
    }
    if (chart.getPlot() instanceof XYPlot plot) {
      plot.setDomainGridlinePaint(style.grid());
      plot.setRangeGridlinePaint(style.grid());
      for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
        axis.setLabelPaint(style.ink());
        axis.setTickLabelPaint(style.ink());
      }
    }
  }

  /** The library's own tick labels follow the locale. */
  private static void usePlainNumbers(ValueAxis axis) {
    if (axis instanceof NumberAxis numbers) {
      numbers.setNumberFormatOverride(
          new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    }
  }
}
