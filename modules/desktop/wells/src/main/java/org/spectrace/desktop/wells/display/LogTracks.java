package org.spectrace.desktop.wells.display;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.SideTrack;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Well;

/** A well's chosen log, sonic and density side by side, with its tops across them. */
final class LogTracks implements SideTrack {
  private static final int TRACK = 34;
  private static final int MARGIN = 4;
  private static final List<Color> COLOURS =
      List.of(WellOverlay.LOG, new Color(0x3D8BFD), new Color(0xE5534B));

  private final Course course;
  private final Sampling sampling;
  private final List<Log> logs;

  LogTracks(Course course, String shownLog, Sampling sampling) {
    this.course = course;
    this.sampling = sampling;
    Well well = course.well();
    logs =
        Stream.of(
                well.log(shownLog),
                well.log(Quantity.SONIC),
                well.log(Quantity.DENSITY),
                well.log(Quantity.GAMMA_RAY))
            .flatMap(Optional::stream)
            .distinct()
            .limit(COLOURS.size())
            .toList();
  }

  @Override
  public String title() {
    return course.well().name() + logs.stream().map(this::scaleOf).collect(Collectors.joining());
  }

  private String scaleOf(Log log) {
    Range scale = course.shape(log.name(), sampling).orElseThrow().scale();
    return (", "
            + log.name()
            + " "
            + Numbers.rounded(scale.from(), 3)
            + " to "
            + Numbers.rounded(scale.to(), 3)
            + " "
            + log.unit())
        .stripTrailing();
  }

  @Override
  public int width() {
    return MARGIN + TRACK * Math.max(2, logs.size());
  }

  @Override
  public void paint(Graphics2D g, Rectangle plot, DoubleUnaryOperator yOfSample) {
    FigureStyle style = Controls.figureStyle();
    DoubleUnaryOperator y = level -> yOfSample.applyAsDouble(sampling.indexOf(level));
    g.setColor(style.ink());
    g.setFont(style.titleFont());
    g.drawString(
        course.well().name(), MARGIN, Math.min(plot.y - 5, Math.round(1.35f * style.lineHeight())));
    g.setFont(style.font().deriveFont(0.8f * style.font().getSize2D()));
    double width = (plot.width - MARGIN) / (double) Math.max(1, logs.size());
    for (int track = 0; track < logs.size(); track++) {
      double left = MARGIN + track * width;
      Graphics2D own = (Graphics2D) g.create();
      own.setColor(style.grid());
      own.draw(new Rectangle2D.Double(left, plot.y, width - 1, plot.height));
      own.setColor(COLOURS.get(track));
      own.clipRect((int) left, plot.y, (int) width, plot.height + 2 * style.lineHeight());
      own.drawString(
          logs.get(track).name(), (float) left + 1, (float) plot.getMaxY() + style.lineHeight());
      own.clip(plot);
      List<Point2D> curve =
          course.shape(logs.get(track).name(), sampling).orElseThrow().knots().stream()
              .<Point2D>map(
                  knot ->
                      new Point2D.Double(
                          left + 1 + (width - 3) * knot.share(), y.applyAsDouble(knot.level())))
              .toList();
      own.draw(new Polyline("", curve, own.getColor(), Polyline.Style.FINE).shape(point -> point));
      own.dispose();
    }
    g.clip(plot);
    paintTops(g, plot, y, style);
  }

  /** A top is named where there is room for it; zooming makes more. */
  private void paintTops(Graphics2D g, Rectangle plot, DoubleUnaryOperator y, FigureStyle style) {
    int height = g.getFontMetrics().getAscent();
    double previous = plot.y;
    for (Top top : course.well().tops()) {
      double at = y.applyAsDouble(course.level(top.depth()));
      g.setColor(WellOverlay.TOP);
      g.draw(new Line2D.Double(MARGIN, at, plot.getMaxX(), at));
      if (at - previous > height + 2) {
        Color paper = style.paper();
        g.setColor(new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 200));
        g.fill(
            new Rectangle2D.Double(
                MARGIN + 1,
                at - height - 1,
                g.getFontMetrics().stringWidth(top.name()) + 2,
                height));
        g.setColor(style.ink());
        g.drawString(top.name(), MARGIN + 2, (float) at - 2);
        previous = at;
      }
    }
  }
}
