package org.spectrace.desktop.api.view;

import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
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

  /** Restyles a chart, and puts it in a panel that draws it sharp at any size. */
  public static ChartPanel panel(JFreeChart chart) {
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
    theme.setDomainGridlinePaint(style.blank().darker());
    theme.setRangeGridlinePaint(style.blank().darker());
    theme.setTitlePaint(style.ink());
    theme.setAxisLabelPaint(style.ink());
    theme.setTickLabelPaint(style.ink());
    theme.setLegendItemPaint(style.ink());
    theme.setAxisOffset(RectangleInsets.ZERO_INSETS);
    theme.apply(chart);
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
    ChartPanel panel = new ChartPanel(chart, false);
    panel.setMinimumDrawWidth(0);
    panel.setMinimumDrawHeight(0);
    panel.setMaximumDrawWidth(Integer.MAX_VALUE);
    panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    panel.setPopupMenu(null);
    return panel;
  }

  /** The library's own tick labels follow the locale. */
  private static void usePlainNumbers(ValueAxis axis) {
    if (axis instanceof NumberAxis numbers) {
      numbers.setNumberFormatOverride(
          new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    }
  }
}
