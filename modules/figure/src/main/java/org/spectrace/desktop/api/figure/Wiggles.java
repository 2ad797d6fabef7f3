package org.spectrace.desktop.api.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;

/** Traces as lines that swing to the right for positive values, with those peaks filled. */
record Wiggles(SectionFigure figure, Section section) {
  private static final double LEAST_PIXELS_APART = 7;
  private static final double WIDEST_SWING = 1.5;
  private static final double MOST_POINTS_PER_PIXEL = 2;

  /** Every how many traces one is drawn, so that neighbours can be told apart. */
  int stride() {
    return (int) Math.ceil(LEAST_PIXELS_APART * figure.region().width() / figure.plot().width);
  }

  /** The value that swings as far as the next trace drawn. */
  double fullSwing() {
    ColourScale colours = figure.coloursOf(section);
    return Math.max(Math.abs(colours.low()), Math.abs(colours.high()));
  }

  void paint(Graphics2D g) {
    Region region = figure.region();
    boolean onPaper = figure.isWiggleOnly(figure.section());
    g.setColor(onPaper ? figure.style().ink() : new Color(0, 0, 0, 190));
    g.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    TraceSampler values = new TraceSampler(section, figure.coloursOf(section), region, true);
    int stride = stride();
    // Multiples of the stride, so that the same traces stay in sight during a pan.
    int first = Math.max(0, (int) region.left() / stride - 1) * stride;
    double last = Math.min(section.across().count() - 1, region.right() + stride);
    for (int column = first; column <= last; column += stride) {
      values.load(column);
      paintTrace(g, values, figure.x(column), figure.x(stride) - figure.x(0));
    }
  }

  private void paintTrace(Graphics2D g, TraceSampler values, double axis, double spacing) {
    Rectangle plot = figure.plot();
    Region region = figure.region();
    int points =
        (int) Math.max(plot.height, Math.min(region.height(), MOST_POINTS_PER_PIXEL * plot.height));
    double fullSwing = fullSwing();
    Path2D line = new Path2D.Float();
    Path2D peaks = new Path2D.Float();
    peaks.moveTo(axis, plot.y);
    boolean joined = false;
    for (int i = 0; i <= points; i++) {
      double share = i / (double) points;
      double y = plot.y + share * plot.height;
      double value = values.valueAt(region.top() + share * region.height()) / fullSwing;
      double swing = spacing * Math.max(-WIDEST_SWING, Math.min(WIDEST_SWING, value));
      peaks.lineTo(swing > 0 ? axis + swing : axis, y);
      if (!Double.isNaN(swing)) {
        Annotations.extend(line, joined, axis + swing, y);
      }
      joined = !Double.isNaN(swing);
    }
    peaks.lineTo(axis, plot.getMaxY());
    g.fill(peaks);
    g.draw(line);
  }
}
