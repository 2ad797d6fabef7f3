package org.spectrace.wells.tie;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.signal.Lagrange;
import org.spectrace.desktop.api.figure.ColourMap;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.Ticks;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Top;

/** Draws a tie: logs, reflectivity, synthetic and traces side by side, against time. */
public final class TieFigure {
  private static final int COPIES = 5;
  private static final int GAP = 6;
  private static final Color SYNTHETIC = new Color(0x2F7ED8);
  private static final Color ANCHOR = new Color(0x1E9E5A);
  private static final Color DOUBT = new Color(0xD9412B);

  private final Tie tie;
  private final TieCurves curves;
  private final FigureStyle style;
  private final Range times;
  private final Rectangle plot;
  private final int width;
  private final int height;

  /** A figure of some of the tie's times, at a size in pixels. */
  public TieFigure(Tie tie, Range times, FigureStyle style, int width, int height) {
    this.tie = tie;
    this.times = times;
    this.style = style;
    this.width = width;
    this.height = height;
    curves = tie.curves();
    int line = style.lineHeight();
    int side = 3 * line;
    plot = new Rectangle(side, 2 * line + GAP, width - 2 * side, height - 2 * line - 3 * GAP);
  }

  /** The whole window under the verdict, for a file. */
  public static BufferedImage image(Tie tie) {
    FigureStyle style = FigureStyle.light();
    int line = style.lineHeight();
    int heading = 3 * line;
    TieFigure figure = new TieFigure(tie, tie.window(), style, 1100, 800 - heading);
    BufferedImage image = new BufferedImage(1100, 800, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    style.prepare(g);
    g.setColor(style.paper());
    g.fillRect(0, 0, image.getWidth(), heading);
    g.setColor(style.ink());
    g.drawString(tie.details(), figure.plot.x, 2 * line + GAP);
    g.setFont(style.titleFont());
    g.setColor(tie.tied() ? style.ink() : DOUBT);
    g.drawString(tie.verdict(), figure.plot.x, line + GAP);
    g.translate(0, heading);
    figure.draw(g);
    g.dispose();
    return image;
  }

  /** Where the tracks lie. */
  public Rectangle plot() {
    return new Rectangle(plot);
  }

  /** The vertical position of a time. */
  public double y(double time) {
    return plot.y + plot.height * (time - times.from()) / (times.to() - times.from());
  }

  /** The time at a vertical position. */
  public double timeAt(double y) {
    return times.from() + (y - plot.y) * (times.to() - times.from()) / plot.height;
  }

  /** Draws the figure from the origin. */
  public void draw(Graphics2D g) {
    style.prepare(g);
    g.setColor(style.paper());
    g.fillRect(0, 0, width, height);
    if (plot.width < 100 || plot.height < 20) {
      return;
    }
    drawAxes(g);
    List<LogTrack> logs = logTracks();
    double unit = plot.width / (logs.size() + 5.0);
    for (int i = 0; i < logs.size(); i++) {
      drawLog(g, track(i * unit, unit), logs.get(i), ColourMap.distinct(i));
    }
    double left = logs.size() * unit;
    drawReflectivity(g, track(left, unit));
    drawWiggles(
        g,
        framed(
            g,
            track(left + unit, 1.4 * unit),
            "Synthetic",
            Numbers.brief(tie.ricker()) + " Hz Ricker"),
        Collections.nCopies(COPIES, curves.synthetic),
        SYNTHETIC);
    Rectangle seismic =
        framed(
            g, track(left + 2.4 * unit, 2.6 * unit), "Seismic", "with the synthetic at the well");
    List<double[]> traces =
        curves.traces.size() > 1 ? curves.traces : Collections.nCopies(9, curves.traces.get(0));
    drawWiggles(g, seismic, traces, style.ink());
    Graphics2D inside = clipped(g, seismic);
    inside.setColor(SYNTHETIC);
    inside.setStroke(new BasicStroke(2));
    double spacing = seismic.width / (traces.size() + 1.0);
    inside.draw(wiggle(curves.synthetic, seismic.getCenterX(), spacing / swing(curves.synthetic)));
    inside.dispose();
    drawTopsAndAnchors(g);
  }

  private record LogTrack(String title, String unit, TimeLog log, DoubleUnaryOperator value) {}

  private List<LogTrack> logTracks() {
    List<LogTrack> tracks = new ArrayList<>();
    tie.well()
        .log(Quantity.GAMMA_RAY)
        .map(log -> TimeLog.of(log, curves.tied, value -> value))
        .ifPresent(log -> tracks.add(new LogTrack("Gamma ray", "API", log, value -> value)));
    tracks.add(new LogTrack("Velocity", "m/s", curves.logs.velocity(), Math::exp));
    tracks.add(new LogTrack("Density", "g/cm³", curves.logs.density(), ln -> Math.exp(ln) / 1000));
    return tracks;
  }

  private Rectangle track(double left, double across) {
    return new Rectangle(plot.x + (int) left, plot.y, (int) across - GAP, plot.height);
  }

  private Rectangle framed(Graphics2D g, Rectangle track, String title, String scale) {
    g.setColor(style.ink());
    centred(g, title, track, plot.y - style.lineHeight() - GAP);
    g.setColor(style.faint());
    centred(g, scale, track, plot.y - GAP);
    g.draw(track);
    return track;
  }

  /** In a smaller font where the track is narrow. */
  private void centred(Graphics2D g, String text, Rectangle track, int baseline) {
    float fit = Math.min(1, track.width / (g.getFontMetrics().stringWidth(text) + 1f));
    g.setFont(style.font().deriveFont(style.font().getSize2D() * fit));
    g.drawString(
        text, track.x + (track.width - g.getFontMetrics().stringWidth(text)) / 2, baseline);
    g.setFont(style.font());
  }

  private static Graphics2D clipped(Graphics2D g, Rectangle area) {
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(area);
    return inside;
  }

  private void drawAxes(Graphics2D g) {
    int line = style.lineHeight();
    int right = plot.x + plot.width;
    for (double time : Ticks.between(times.from(), times.to(), plot.height / (3 * line), 0)) {
      int y = (int) Math.round(y(time));
      g.setColor(style.blank());
      g.drawLine(plot.x, y, right - GAP, y);
      g.setColor(style.ink());
      String label = Numbers.brief(time);
      g.drawString(label, plot.x - GAP - g.getFontMetrics().stringWidth(label), y + line / 4);
      double depth = tie.depthAt(time);
      if (depth >= 0) {
        g.drawString(String.valueOf(Math.round(depth)), right, y + line / 4);
      }
    }
    g.setColor(style.ink());
    g.drawString("Time", GAP, plot.y - line - GAP);
    g.drawString("MD", right, plot.y - line - GAP);
    g.setColor(style.faint());
    g.drawString("ms", GAP, plot.y - GAP);
    g.drawString("m", right, plot.y - GAP);
  }

  private void drawLog(Graphics2D g, Rectangle track, LogTrack log, Color colour) {
    double[] values = new double[track.height];
    Arrays.setAll(
        values,
        row ->
            log.value()
                .applyAsDouble(log.log().mean(timeAt(plot.y + row), timeAt(plot.y + row + 1))));
    var known = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    if (known.getCount() == 0) {
      framed(g, track, log.title(), "not logged");
      return;
    }
    double pad =
        0.05 * Math.max(known.getMax() - known.getMin(), 0.1 * Math.abs(known.getMax()) + 1e-9);
    double low = known.getMin() - pad;
    double high = known.getMax() + pad;
    int digits = high < 10 ? 2 : 3;
    framed(
        g,
        track,
        log.title(),
        Numbers.rounded(low, digits) + "–" + Numbers.rounded(high, digits) + " " + log.unit());
    g.setColor(colour);
    for (int row = 1; row < values.length; row++) {
      if (!Double.isNaN(values[row - 1] + values[row])) {
        g.draw(
            new Line2D.Double(
                track.x + track.width * (values[row - 1] - low) / (high - low),
                plot.y + row - 0.5,
                track.x + track.width * (values[row] - low) / (high - low),
                plot.y + row + 0.5));
      }
    }
  }

  private void drawReflectivity(Graphics2D g, Rectangle track) {
    double cell = curves.window.interval() / Search.cellsPerSample(curves.window.interval());
    double first = cell * Math.ceil(times.from() / cell);
    double[] values =
        curves.logs.reflectivity(first, cell, (int) ((times.to() - first) / cell) + 1);
    double peak = Math.max(1e-6, Samples.peak(values));
    framed(g, track, "Reflectivity", "±" + Numbers.rounded(peak, 2));
    g.setColor(style.ink());
    double middle = track.getCenterX();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        double y = y(first + i * cell);
        g.draw(new Line2D.Double(middle, y, middle + values[i] / peak * track.width / 2, y));
      }
    }
  }

  /** The amplitude that swings as far as the next trace. */
  private static double swing(double[] samples) {
    double rms = Math.sqrt(Samples.product(samples, samples, 0) / samples.length);
    return Math.max(Double.MIN_NORMAL, Math.max(2.5 * rms, Samples.peak(samples) / 1.5));
  }

  private void drawWiggles(Graphics2D g, Rectangle track, List<double[]> traces, Color colour) {
    double spacing = track.width / (traces.size() + 1.0);
    double gain = spacing / swing(traces.get(traces.size() / 2));
    for (int i = 0; i < traces.size(); i++) {
      double x = track.x + (i + 1) * spacing;
      Path2D line = wiggle(traces.get(i), x, gain);
      Graphics2D inside = clipped(g, track);
      inside.setColor(colour);
      inside.draw(line);
      line.lineTo(x, plot.y + plot.height);
      line.lineTo(x, plot.y);
      inside.clip(new Rectangle2D.Double(x, plot.y, track.width, plot.height));
      inside.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 144));
      inside.fill(line);
      inside.dispose();
    }
  }

  private Path2D wiggle(double[] samples, double x, double gain) {
    int pad = 2 * Lagrange.REACH;
    double[] padded = new double[samples.length + 2 * pad];
    System.arraycopy(samples, 0, padded, pad, samples.length);
    Path2D line = new Path2D.Double();
    line.moveTo(x, plot.y);
    for (int y = plot.y; y <= plot.y + plot.height; y++) {
      line.lineTo(x + gain * Lagrange.at(padded, pad, curves.window.indexOf(timeAt(y))), y);
    }
    return line;
  }

  private void drawTopsAndAnchors(Graphics2D g) {
    Graphics2D inside = clipped(g, plot);
    int right = plot.x + plot.width - GAP;
    double free = Double.NEGATIVE_INFINITY;
    for (Top top : tie.well().tops()) {
      double y = y(curves.tied.timeAt(top.depth()));
      inside.setColor(style.faint());
      inside.draw(new Line2D.Double(plot.x, y, right, y));
      if (y >= free) {
        tag(inside, top.name(), plot.x + 2, y - 1, style.ink());
        free = y + style.lineHeight();
      }
    }
    inside.setStroke(new BasicStroke(2));
    for (CheckShot anchor : tie.well().alignment().anchors()) {
      inside.setColor(ANCHOR);
      inside.draw(new Line2D.Double(plot.x, y(anchor.time()), right, y(anchor.time())));
    }
    for (Tie.Interval interval : tie.intervals()) {
      double y = y((interval.top().time() + interval.base().time()) / 2) + style.lineHeight() / 2.0;
      tag(
          inside,
          interval.velocity(),
          plot.x + plot.width / 6,
          y,
          interval.doubtful() ? DOUBT : ANCHOR);
    }
    inside.dispose();
  }

  private void tag(Graphics2D g, String text, int x, double bottom, Color colour) {
    int line = style.lineHeight();
    g.setColor(style.paper());
    g.fillRect(x, (int) bottom - line + 2, g.getFontMetrics().stringWidth(text) + 4, line - 2);
    g.setColor(colour);
    g.drawString(text, x + 2, (int) bottom - line / 4);
  }
}
