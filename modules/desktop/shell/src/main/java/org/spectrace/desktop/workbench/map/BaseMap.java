package org.spectrace.desktop.workbench.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.LinkedViewports.Cell;
import org.spectrace.desktop.model.DataSet;

/** A survey with north up, its lines in sight, the pick and the cursor. A drag moves the lines. */
final class BaseMap extends JComponent {
  private static final Color SURVEY = new Color(0x7F, 0xA6, 0xCF, 90);
  private static final Color EDGE = new Color(0x5B8BBE);
  private static final Color LINE = new Color(0xE07000);
  private static final Color PICK = new Color(0xFFC933);

  private final DataSet data;
  private final LinkedViewports viewports;
  private final SurveyPlan plan;
  private final Rectangle2D bounds;
  private final Runnable repainter = this::repaint;

  BaseMap(DataSet data, SurveyPlan plan) {
    this.data = data;
    this.plan = plan;
    viewports = data.viewports();
    bounds = plan.bounds();
    setName("base map");
    setOpaque(true);
    setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    MouseAdapter mouse = new Gestures();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    viewports.inline().addListener(repainter);
  }

  @Override
  public void removeNotify() {
    viewports.inline().removeListener(repainter);
    super.removeNotify();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    FigureStyle style = Controls.figureStyle();
    style.prepare(g);
    g.setColor(style.paper());
    g.fillRect(0, 0, getWidth(), getHeight());
    if (!room().isEmpty()) {
      g.setColor(SURVEY);
      g.fill(toScreen().createTransformedShape(plan.covered()));
      draw(g, plan.outline(), EDGE, 1);
      paintLines(g);
      new BaseMapMarks(g, plan, toScreen()).paint(data);
      viewports.inline().pick().ifPresent(spot -> dot(g, viewports.crossing(), PICK, style.ink()));
      viewports.cursor().ifPresent(cell -> dot(g, cell, style.paper(), style.ink()));
      paintText(g, style);
    }
    g.dispose();
  }

  /** The part of a line that the zoom shows is thick. A line that no tab shows is thin. */
  private void paintLines(Graphics2D g) {
    Geometry geometry = plan.geometry();
    Cell at = viewports.crossing();
    if (geometry instanceof CubeGeometry) {
      draw(g, plan.path(at.row(), -0.5, at.row(), geometry.columns() - 0.5), LINE, 0.6f);
      draw(g, plan.path(-0.5, at.column(), geometry.rows() - 0.5, at.column()), LINE, 0.6f);
    }
    Region columns = viewports.inline().region();
    Region rows = viewports.crossline().region();
    for (Slice slice : data.studies().stream().map(study -> study.view().slice()).toList()) {
      if (slice.isMap() && geometry instanceof CubeGeometry) {
        for (double row : new double[] {rows.left(), rows.right()}) {
          draw(g, plan.path(row, columns.left(), row, columns.right()), EDGE, 2);
        }
        for (double column : new double[] {columns.left(), columns.right()}) {
          draw(g, plan.path(rows.left(), column, rows.right(), column), EDGE, 2);
        }
      } else if (slice.path().isPresent()) {
        List<TracePath.Cell> corners = slice.path().get().corners();
        for (int leg = 1; leg < corners.size(); leg++) {
          TracePath.Cell from = corners.get(leg - 1);
          draw(
              g,
              plan.path(
                  from.row(), from.column(), corners.get(leg).row(), corners.get(leg).column()),
              LINE,
              2.5f);
        }
      } else if (slice.direction() == Slice.Direction.INLINE) {
        draw(g, plan.path(at.row(), columns.left(), at.row(), columns.right()), LINE, 2.5f);
      } else {
        draw(g, plan.path(rows.left(), at.column(), rows.right(), at.column()), LINE, 2.5f);
      }
    }
  }

  private void paintText(Graphics2D g, FigureStyle style) {
    Cell cell = viewports.cursor().orElse(viewports.crossing());
    int line = style.lineHeight();
    g.setColor(style.ink());
    g.drawString(numbersOf(cell), line / 2, getHeight() - line - line / 2);
    g.setColor(style.faint());
    g.drawString(coordinatesOf(cell), line / 2, getHeight() - line / 2);
    if (plan.located()) {
      g.drawString("↑N", getWidth() - 4 - g.getFontMetrics().stringWidth("↑N"), line);
    }
  }

  private String numbersOf(Cell cell) {
    String across = data.slice(Slice.Direction.INLINE).ruler().describe(cell.column());
    return plan.geometry() instanceof CubeGeometry cube
        ? "Inline " + cube.inlines().numberAt(cell.row()) + "  ·  " + across
        : across;
  }

  private String coordinatesOf(Cell cell) {
    int trace = plan.geometry().traceAt(cell.row(), cell.column());
    if (trace == Geometry.NO_TRACE) {
      return "No trace here";
    }
    Positions at = plan.geometry().positions();
    return plan.located()
        ? "X " + Numbers.rounded(at.x(trace), 8) + "  ·  Y " + Numbers.rounded(at.y(trace), 8)
        : "No usable X and Y; this is the grid";
  }

  private void draw(Graphics2D g, Shape shape, Color colour, float width) {
    g.setColor(colour);
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    g.draw(toScreen().createTransformedShape(shape));
  }

  private void dot(Graphics2D g, Cell cell, Color fill, Color edge) {
    Point2D at = toScreen().transform(plan.place(cell.row(), cell.column()), null);
    Shape dot = new Ellipse2D.Double(at.getX() - 4, at.getY() - 4, 8, 8);
    g.setColor(fill);
    g.fill(dot);
    g.setColor(edge);
    g.setStroke(new BasicStroke(1));
    g.draw(dot);
  }

  private Rectangle2D room() {
    double line = Controls.figureStyle().lineHeight();
    return new Rectangle2D.Double(1.5 * line, line, getWidth() - 3 * line, getHeight() - 4 * line);
  }

  /** One scale on the ground for X and Y, which may be degrees. */
  private AffineTransform toScreen() {
    Rectangle2D room = room();
    Positions.Measure unit = plan.geometry().positions().measure();
    double narrowing =
        plan.located() ? unit.metresPerX(bounds.getCenterY()) / unit.metresPerY() : 1;
    double scale =
        Math.min(
            room.getWidth() / (narrowing * bounds.getWidth()),
            room.getHeight() / bounds.getHeight());
    scale = Double.isFinite(scale) && scale > 0 ? scale : 1;
    AffineTransform transform =
        AffineTransform.getTranslateInstance(room.getCenterX(), room.getCenterY());
    transform.scale(narrowing * scale, -scale);
    transform.translate(-bounds.getCenterX(), -bounds.getCenterY());
    return transform;
  }

  private final class Gestures extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      mouseDragged(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      viewports.moveTo(cellUnder(event));
      mouseMoved(event);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      viewports.hover(Optional.of(cellUnder(event)));
    }

    @Override
    public void mouseExited(MouseEvent event) {
      viewports.hover(Optional.empty());
    }

    private Cell cellUnder(MouseEvent event) {
      AffineTransform screen = toScreen();
      return plan.cellAt(
          new Point2D.Double(
              (event.getX() - screen.getTranslateX()) / screen.getScaleX(),
              (event.getY() - screen.getTranslateY()) / screen.getScaleY()));
    }
  }
}
