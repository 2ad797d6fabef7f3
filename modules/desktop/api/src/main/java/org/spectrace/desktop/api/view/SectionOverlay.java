package org.spectrace.desktop.api.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;

/** What is drawn over a figure as the mouse moves: the pick, the cursor, a box and the readout. */
record SectionOverlay(SectionFigure figure, Viewport viewport) {
  private static final Color PICK = new Color(0xFFC933);
  private static final Color CURSOR = new Color(20, 20, 20, 200);
  private static final Color SHADOW = new Color(0, 0, 0, 110);
  private static final Color HALO = new Color(255, 255, 255, 130);

  void paint(Graphics2D g, Optional<Region> box) {
    figure.style().prepare(g);
    g.setColor(figure.style().ink());
    String readout = readout();
    // In a narrow view the text takes the margin too, and loses its start before its value.
    while (readout.contains("·") && g.getFontMetrics().stringWidth(readout) > figure.width() - 8) {
      readout = readout.substring(readout.indexOf('·') + 1).strip();
    }
    int start =
        Math.min(figure.plot().x, figure.width() - g.getFontMetrics().stringWidth(readout) - 4);
    g.drawString(readout, start, figure.height() + figure.style().lineHeight() - 4);

    g.clip(figure.plot());
    cross(g, viewport.across().pick(), viewport.down().pick(), PICK);
    cross(g, viewport.across().cursor(), viewport.down().cursor(), CURSOR);
    box.ifPresent(
        region -> {
          Rectangle2D outline = new Rectangle2D.Double();
          outline.setFrameFromDiagonal(
              figure.x(region.left()),
              figure.y(region.top()),
              figure.x(region.right()),
              figure.y(region.bottom()));
          stroke(g, outline, Color.WHITE);
        });
  }

  /** The trace, time and value under the cursor, or else at the pick. */
  private String readout() {
    boolean hovering = viewport.across().cursor() != LinkedAxis.NONE;
    int column = hovering ? viewport.across().cursor() : viewport.across().pick();
    int sample = hovering ? viewport.down().cursor() : viewport.down().pick();
    Section section = figure.section();
    boolean inside =
        column >= 0
            && column < section.across().count()
            && sample >= 0
            && sample < section.down().count();
    return inside ? section.describe(column, sample) : "";
  }

  private void cross(Graphics2D g, int column, int sample, Color colour) {
    Rectangle plot = figure.plot();
    if (column != LinkedAxis.NONE) {
      double x = figure.x(column);
      stroke(g, new Line2D.Double(x, plot.getMinY(), x, plot.getMaxY()), colour);
    }
    if (sample != LinkedAxis.NONE) {
      double y = figure.y(sample);
      stroke(g, new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y), colour);
    }
  }

  /** An edge of the opposite lightness keeps a line visible on any colour. */
  private static void stroke(Graphics2D g, Shape shape, Color colour) {
    g.setColor(colour.equals(CURSOR) ? HALO : SHADOW);
    g.setStroke(new BasicStroke(2.2f));
    g.draw(shape);
    g.setColor(colour);
    g.setStroke(new BasicStroke(1));
    g.draw(shape);
  }
}
