package org.spectrace.desktop.api.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws curves and markers with their names. A dark edge keeps them visible on any colour. */
final class Annotations {
  private static final Color EDGE = new Color(0, 0, 0, 170);
  private static final Color PLATE = new Color(24, 24, 24, 225);
  private static final double RADIUS = 4;

  private final SectionFigure figure;
  private final Graphics2D g;
  private final Rectangle plot;
  private final UnaryOperator<Point2D> onScreen;
  private final List<Rectangle> names = new ArrayList<>();
  private final List<Rectangle> dots = new ArrayList<>();

  Annotations(SectionFigure figure, Graphics2D g) {
    this(
        figure,
        g,
        figure.plot(),
        point -> new Point2D.Double(figure.x(point.getX()), figure.y(point.getY())));
  }

  /** For a map that is placed otherwise than its figure says. */
  Annotations(SectionFigure figure, Graphics2D g, Rectangle plot, UnaryOperator<Point2D> onScreen) {
    this.figure = figure;
    this.g = g;
    this.plot = plot;
    this.onScreen = onScreen;
  }

  static void extend(Path2D path, boolean joined, double x, double y) {
    if (joined) {
      path.lineTo(x, y);
    } else {
      path.moveTo(x, y);
    }
  }

  /** Where the names and the dots have been drawn. */
  List<Rectangle> taken() {
    return Stream.concat(names.stream(), dots.stream()).toList();
  }

  void paint() {
    figure.drawing().polylines().forEach(this::paintPolyline);
    figure.drawing().curves().forEach(this::paintCurve);
    for (Marker marker : figure.drawing().markers()) {
      Point2D at = onScreen.apply(new Point2D.Double(marker.column(), marker.sample()));
      double x = at.getX();
      double y = at.getY();
      Shape dot = new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
      stroke(dot, marker.colour());
      g.fill(dot);
      dots.add(dot.getBounds());

      paintName(marker.name(), marker.colour(), x + RADIUS, y, false);
    }
    // Last, since a line's name can move aside and a dot's cannot.
    figure.drawing().polylines().forEach(this::paintNameOf);
  }

  private void paintPolyline(Polyline line) {

    Shape shape = line.shape(onScreen);
    Color colour = line.colour();
    switch (line.style()) {
      case BOLD -> stroke(shape, colour);
      case FINE -> {
        g.setColor(colour);
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(shape);
      }
      case DASHED -> {
        stroke(shape, EDGE);
        g.setColor(colour);
        g.setStroke(
            new BasicStroke(
                2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
        g.draw(shape);
      }
      case FILLED -> {
        g.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 70));
        g.fill(shape);
        stroke(shape, colour);
      }
    }
  }

  private void paintNameOf(Polyline line) {
    line.points().stream()
        .map(onScreen)
        .filter(plot::contains)
        .findFirst()
        .ifPresent(
            start -> paintName(line.name(), line.colour(), start.getX(), start.getY(), true));
  }

  private void paintCurve(Curve curve) {
    Path2D path = new Path2D.Double();
    @Nullable Point2D start = null;
    for (int column = (int) figure.region().left();
        column <= figure.region().right() + 1;
        column++) {
      double x = figure.x(column);
      double y = figure.y(curve.sampleAt(column));
      if (Double.isFinite(y)) {
        extend(
            path,
            Double.isFinite(curve.sampleAt(column - 1)) && path.getCurrentPoint() != null,
            x,
            y);
        // A pick with no neighbour is a line of no length, whose round cap makes a dot.
        path.lineTo(x, y);
        if (start == null && plot.contains(x, y)) {
          start = new Point2D.Double(x, y);
        }
      }
    }
    stroke(path, curve.colour());
    if (start != null) {
      paintName(curve.name(), curve.colour(), start.getX(), start.getY(), true);
    }
  }

  private void stroke(Shape shape, Color colour) {
    g.setColor(EDGE);
    g.setStroke(new BasicStroke(3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
    g.setColor(colour);
    g.setStroke(new BasicStroke(2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
  }

  /**
   * A name sits above its place. Where another is in the way, a line's slides right, and a dot's is
   * left out.
   */
  private void paintName(String name, Color colour, double x, double y, boolean slides) {
    if (name.isEmpty() || !plot.contains(x, y)) {
      return;
    }
    int height = figure.style().lineHeight();
    int width = Math.min(plot.width / 2, g.getFontMetrics().stringWidth(name)) + 8;
    int top = (int) (y - height - 5 < plot.y ? y + 5 : y - height - 5);
    Rectangle box =
        new Rectangle((int) Math.min(x + 3, plot.getMaxX() - width), top, width, height);
    while (names.stream().anyMatch(box::intersects)) {
      if (!slides) {
        return;
      }
      box.x += height;
    }
    names.add(box);
    g.setColor(PLATE);
    g.fillRoundRect(box.x, box.y, width, height, 6, 6);
    g.setColor(new Color(SectionRaster.mixed(0xFFFFFF, colour.getRGB(), 0.6)));
    Labels.left(g, name, box.x + 4, box.y + 0.75 * height, width - 8);
  }
}
