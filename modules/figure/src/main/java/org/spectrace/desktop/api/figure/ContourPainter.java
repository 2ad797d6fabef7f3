package org.spectrace.desktop.api.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws contours, with their values along the straighter stretches. A light edge keeps them visible
 * on any colour.
 */
final class ContourPainter {
  private static final Color INK = new Color(0x141414);
  private static final Color EDGE = new Color(255, 255, 255, 90);
  private static final Color HALO = new Color(255, 255, 255, 215);

  /** In pixels. A shorter contour is a speck. */
  private static final double SHORTEST = 16;

  /** The least distance between two labels of one level, and of any two, in lines of text. */
  private static final double SAME_APART = 9;

  private static final double ANY_APART = 2.2;

  /** The least share of a stretch's length that its ends must lie apart to take a label. */
  private static final double STRAIGHT = 0.85;

  private record Label(double level, Point2D middle, Shape letters, Shape gap) {}

  private record Course(Contours.Line line, List<Point2D> points, double length) {}

  private final Graphics2D g;
  private final Rectangle plot;
  private final List<Rectangle> taken;
  private final FigureStyle style;
  private final List<Label> labels = new ArrayList<>();

  /** No label goes on the places that are taken. */
  ContourPainter(Graphics2D g, Rectangle plot, FigureStyle style, List<Rectangle> taken) {
    this.taken = taken;
    this.g = g;
    this.plot = plot;
    this.style = style;
  }

  void paint(Contours contours, AffineTransform toScreen) {
    List<Course> courses =
        contours.lines().stream()
            .map(line -> courseOf(line, toScreen))
            .filter(course -> course.length >= SHORTEST)
            .sorted(
                Comparator.comparing((Course course) -> !course.line.index())
                    .thenComparing(course -> -course.length))
            .toList();
    courses.forEach(this::placeLabels);
    for (boolean edges : new boolean[] {true, false}) {
      g.setColor(edges ? EDGE : INK);
      for (Course course : courses) {
        float width = (course.line.index() ? 1.3f : 0.6f) + (edges ? 1.2f : 0);
        g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(pathOf(course));
      }
    }
    g.setStroke(new BasicStroke(2.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (Label label : labels) {
      g.setColor(HALO);
      g.draw(label.letters);
      g.setColor(INK);
      g.fill(label.letters);
    }
  }

  private static Course courseOf(Contours.Line line, AffineTransform toScreen) {
    List<Point2D> points =
        line.points().stream().map(point -> toScreen.transform(point, null)).toList();
    return new Course(
        line,
        points,
        IntStream.range(1, points.size())
            .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
            .sum());
  }

  /** A contour is broken under its own labels. Long legs are cut up, so that the gaps fit. */
  private Path2D pathOf(Course course) {
    List<Shape> gaps =
        labels.stream()
            .filter(label -> label.level == course.line.level())
            .map(Label::gap)
            .toList();
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (Point2D point : fine(course.points)) {
      boolean drawn = gaps.stream().noneMatch(gap -> gap.contains(point));
      if (drawn) {
        Annotations.extend(path, joined, point.getX(), point.getY());
      }
      joined = drawn;
    }
    return path;
  }

  /** The same line with points that are at most two pixels apart where it is in sight. */
  private List<Point2D> fine(List<Point2D> points) {
    List<Point2D> fine = new ArrayList<>(points.subList(0, 1));
    for (int i = 1; i < points.size(); i++) {
      Point2D from = points.get(i - 1);
      Point2D to = points.get(i);
      int parts =
          plot.contains(from) || plot.contains(to) ? (int) Math.ceil(from.distance(to) / 2) : 1;
      for (int part = 1; part <= parts; part++) {
        double share = (double) part / parts;
        fine.add(
            new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()),
                from.getY() + share * (to.getY() - from.getY())));
      }
    }
    return fine;
  }

  private void placeLabels(Course course) {
    double level = course.line.level();
    Shape letters =
        new TextLayout(
                Ticks.label(level, 6),
                style.font().deriveFont(0.85f * style.font().getSize2D()),
                g.getFontRenderContext())
            .getOutline(null);
    double needed = letters.getBounds2D().getWidth() + 6;
    if (course.length < 4 * needed) {
      return;
    }
    List<Point2D> points = fine(course.points);
    double[] along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    double margin = Math.min(course.length / 3, SAME_APART * style.lineHeight() / 3);
    int from = 0;
    for (int to = 1; to < along.length && along[to] < course.length - needed / 2; to++) {
      while (along[to] - along[from + 1] >= needed) {
        from++;
      }
      if (along[from] >= margin
          && points.get(to).distance(points.get(from)) >= STRAIGHT * (along[to] - along[from])) {
        tryLabel(level, letters, points.get(from), points.get(to));
      }
    }
  }

  private void tryLabel(double level, Shape letters, Point2D from, Point2D to) {
    Point2D middle =
        new Point2D.Double((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2);
    Rectangle2D box = letters.getBounds2D();
    double apart = Math.max(box.getWidth() + 6, ANY_APART * style.lineHeight());
    if (!plot.contains(middle)
        || labels.stream()
            .anyMatch(
                other ->
                    other.middle.distance(middle)
                        < (other.level == level ? SAME_APART * style.lineHeight() : apart))) {
      return;
    }
    AffineTransform turned = AffineTransform.getTranslateInstance(middle.getX(), middle.getY());
    turned.rotate(Math.atan((to.getY() - from.getY()) / (to.getX() - from.getX())));
    turned.translate(-box.getCenterX(), -box.getCenterY());
    Shape gap =
        turned.createTransformedShape(
            new Rectangle2D.Double(
                box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4));
    if (plot.contains(gap.getBounds2D()) && taken.stream().noneMatch(gap::intersects)) {
      labels.add(new Label(level, middle, turned.createTransformedShape(letters), gap));
    }
  }
}
