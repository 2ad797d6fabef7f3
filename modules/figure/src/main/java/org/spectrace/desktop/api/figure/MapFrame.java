package org.spectrace.desktop.api.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.DoubleStream;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;

/**
 * The frame of a map sheet, with its axes, scale bar and north arrow. A metre is as long across as
 * it is down.
 *
 * @param ground what the frame shows, in X and Y
 * @param plot where that lies on the sheet
 */
record MapFrame(MapPlacing placing, Rectangle2D ground, Rectangle plot, FigureStyle style) {
  private static final int TICK = 4;
  private static final int BAR_PARTS = 4;
  private static final int BAR_THICKNESS = 5;
  private static final double FEET_IN_A_METRE = 1 / Positions.Measure.FEET.metresPerY();

  /** The largest frame in some room that shows the bounds, in the room's middle. */
  static MapFrame within(
      Rectangle room, Rectangle2D bounds, MapPlacing placing, FigureStyle style) {
    double perX = placing.lengthOfX(bounds.getCenterY());
    double perY = placing.lengthOfY();
    double margin = 0.04 * Math.max(bounds.getWidth() * perX, bounds.getHeight() * perY);
    double wide = bounds.getWidth() * perX + margin;
    double high = bounds.getHeight() * perY + margin;
    double pixels = Math.min(room.width / wide, room.height / high);
    // A narrow survey still needs room for the numbers of its axes, and for its key.
    int width =
        Math.min(room.width, Math.max(19 * style.lineHeight(), (int) Math.round(wide * pixels)));
    int height =
        Math.min(room.height, Math.max(6 * style.lineHeight(), (int) Math.round(high * pixels)));
    double spanX = width / pixels / perX;
    double spanY = height / pixels / perY;
    return new MapFrame(
        placing,
        new Rectangle2D.Double(
            bounds.getCenterX() - spanX / 2, bounds.getCenterY() - spanY / 2, spanX, spanY),
        new Rectangle(
            room.x + (room.width - width) / 2, room.y + (room.height - height) / 2, width, height),
        style);
  }

  /** From X and Y to the sheet. */
  AffineTransform toSheet() {
    AffineTransform to = AffineTransform.getTranslateInstance(plot.x, plot.y);
    to.scale(plot.width / ground.getWidth(), -plot.height / ground.getHeight());
    to.translate(-ground.getMinX(), -ground.getMaxY());
    return to;
  }

  /** From the map's column and sample to the sheet. */
  AffineTransform cellsToSheet() {
    AffineTransform to = toSheet();
    to.concatenate(placing.toSurvey());
    return to;
  }

  /** Both axes have the same step, so that their ticks mark squares. */
  void paintAxes(Graphics2D g) {
    int line = style.lineHeight();
    int widest =
        g.getFontMetrics().stringWidth(placing.isLocated() ? "00000000" : "00000") + 2 * line;
    double finest = placing.isLocated() ? 0 : 1;
    AffineTransform toSheet = toSheet();
    double stepX = Math.max(finest, widest / toSheet.getScaleX());
    double stepY = Math.max(finest, widest / -toSheet.getScaleY());
    g.setStroke(new BasicStroke(1));
    for (double x : Ticks.between(ground.getMinX(), ground.getMaxX(), Integer.MAX_VALUE, stepX)) {
      double at = toSheet.getScaleX() * x + toSheet.getTranslateX();
      g.setColor(style.faint());
      g.draw(new Line2D.Double(at, plot.y - TICK, at, plot.y));
      g.draw(new Line2D.Double(at, plot.getMaxY(), at, plot.getMaxY() + TICK));
      g.setColor(style.ink());
      Labels.centred(g, number(x), at, plot.getMaxY() + TICK + 0.85 * line, widest);
    }
    Graphics2D turned = (Graphics2D) g.create();
    turned.rotate(-Math.PI / 2);
    for (double y : Ticks.between(ground.getMinY(), ground.getMaxY(), Integer.MAX_VALUE, stepY)) {
      double at = toSheet.getScaleY() * y + toSheet.getTranslateY();
      g.setColor(style.faint());
      g.draw(new Line2D.Double(plot.x - TICK, at, plot.x, at));
      g.draw(new Line2D.Double(plot.getMaxX(), at, plot.getMaxX() + TICK, at));
      turned.setColor(style.ink());
      Labels.centred(turned, number(y), -at, plot.x - TICK - 0.3 * line, widest);
    }
    turned.setColor(style.faint());
    Labels.centred(
        turned, placing.titleOfY(), -plot.getCenterY(), plot.x - TICK - 1.4 * line, plot.height);
    turned.dispose();
    g.setColor(style.faint());
    Labels.centred(
        g, placing.titleOfX(), plot.getCenterX(), plot.getMaxY() + TICK + 1.9 * line, plot.width);
    g.draw(plot);
  }

  /** Draws a bar of a round length from the left of a box, in feet if the survey is. */
  void paintScaleBar(Graphics2D g, Rectangle box) {
    boolean feet = placing.measure() == Positions.Measure.FEET;
    double perPixel =
        ground.getHeight() * placing.lengthOfY() / plot.height * (feet ? FEET_IN_A_METRE : 1);
    int line = style.lineHeight();
    double most = (box.width - 3 * line / 2.0) * perPixel;
    double length =
        DoubleStream.of(most, most / 2, most / 2.5)
            .map(Ticks::step)
            .filter(round -> round <= most * 1.001)
            .findFirst()
            .orElse(most);
    double pixels = length / perPixel;
    for (int part = 0; part < BAR_PARTS; part++) {
      Shape piece =
          new Rectangle2D.Double(
              box.x + part * pixels / BAR_PARTS, box.y + 2.5, pixels / BAR_PARTS, BAR_THICKNESS);
      g.setColor(part % 2 == 0 ? style.ink() : style.paper());
      g.fill(piece);
      g.setColor(style.ink());
      g.draw(piece);
    }
    String label =
        !feet && length >= 1000
            ? number(length / 1000) + " km"
            : number(length) + (feet ? " ft" : " m");
    double baseline = box.y + 2 * BAR_THICKNESS + line;
    Labels.centred(g, "0", box.x, baseline, box.width);
    Labels.centred(g, label, box.x + pixels, baseline, box.width);
  }

  /** The arrow points to grid north. It stands beside the frame, where it hides no data. */
  void paintNorthArrow(Graphics2D g) {
    int line = style.lineHeight();
    double x = plot.getMaxX() + 1.3 * line;
    double tip = plot.y + line;
    g.setColor(style.ink());
    Labels.centred(g, "N", x, tip - 4, 2 * line);
    for (int side : new int[] {-1, 1}) {
      Path2D half = new Path2D.Double();
      half.moveTo(x, tip);
      half.lineTo(x + side * 0.4 * line, tip + 1.8 * line);
      half.lineTo(x, tip + 1.4 * line);
      half.closePath();
      if (side < 0) {
        g.fill(half);
      }
      g.draw(half);
    }
  }

  private static String number(double value) {
    return Numbers.rounded(value, 10);
  }
}
