package org.spectrace.desktop.workbench.files;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.spectrace.desktop.api.view.Controls;

/** A survey from above, north up, with the previewed section marked. */
final class OutlineMap extends JComponent {
  private static final int SIDE = 160;
  private static final Color SURVEY = new Color(0x7FA6CF);
  private static final Color SECTION = new Color(0xE08A00);

  private @Nullable Outline outline;

  OutlineMap() {
    setPreferredSize(new Dimension(SIDE, SIDE));
  }

  void show(@Nullable Outline shown) {
    outline = shown;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (outline != null) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setColor(Controls.figureStyle().paper());
      g.fillRect(0, 0, SIDE, SIDE);
      draw(g, outline, outline.survey(), SURVEY);
      draw(g, outline, outline.section(), SECTION);
      g.dispose();
    }
  }

  private static void draw(Graphics2D g, Outline outline, List<double[]> places, Color colour) {
    Rectangle2D bounds = outline.bounds();
    double room = SIDE - 20.0;
    double dot = Math.max(2, Math.min(10, Math.ceil(room / outline.across()) + 0.5));
    double extent = Math.max(bounds.getWidth(), bounds.getHeight());
    double scale = extent > 0 ? room / extent : 0;
    g.setColor(colour);
    for (double[] place : places) {
      double x = (SIDE - dot) / 2 + scale * (place[0] - bounds.getCenterX());
      double y = (SIDE - dot) / 2 - scale * (place[1] - bounds.getCenterY());
      g.fill(new Rectangle2D.Double(x, y, dot, dot));
    }
  }
}
