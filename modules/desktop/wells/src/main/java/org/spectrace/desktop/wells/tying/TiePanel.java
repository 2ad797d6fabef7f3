package org.spectrace.desktop.wells.tying;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Range;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.tie.Tie;
import org.spectrace.wells.tie.TieFigure;

/** The picture of a tie. A drag sets an anchor, a right click removes one, and the wheel zooms. */
final class TiePanel extends JComponent {
  private static final int GRIP_PIXELS = 6;
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final double GREATEST_ZOOM = 50;

  private final Consumer<Alignment> anchored;
  private @Nullable Tie tie;
  private @Nullable Range zoom;

  /** The depth that is being dragged, at the time that it has reached. */
  private @Nullable CheckShot dragged;

  TiePanel(Consumer<Alignment> anchored) {
    this.anchored = anchored;
    setName("tie panel");
    Gestures gestures = new Gestures();
    addMouseListener(gestures);
    addMouseMotionListener(gestures);
    addMouseWheelListener(gestures);
  }

  void show(Optional<Tie> shown) {
    tie = shown.orElse(null);
    dragged = null;
    if (tie == null
        || (zoom != null
            && !(tie.window().contains(zoom.from()) && tie.window().contains(zoom.to())))) {
      zoom = null;
    }
    repaint();
  }

  private TieFigure figure(Tie of) {
    return new TieFigure(
        of, zoom == null ? of.window() : zoom, Controls.figureStyle(), getWidth(), getHeight());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(Controls.figureStyle().paper());
    g.fillRect(0, 0, getWidth(), getHeight());
    if (tie != null) {
      TieFigure figure = figure(tie);
      figure.draw(g);
      if (dragged != null) {
        Rectangle plot = figure.plot();
        int y = (int) Math.round(figure.y(dragged.time()));
        g.setColor(Controls.errorColour());
        g.drawLine(plot.x, y, plot.x + plot.width, y);
      }
    }
    g.dispose();
  }

  private final class Gestures extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      if (tie == null || !figure(tie).plot().contains(event.getPoint())) {
        return;
      }
      TieFigure figure = figure(tie);
      Alignment now = tie.well().alignment();
      Optional<CheckShot> near =
          now.anchors().stream()
              .min(Comparator.comparingDouble(at -> Math.abs(figure.y(at.time()) - event.getY())))
              .filter(at -> Math.abs(figure.y(at.time()) - event.getY()) <= GRIP_PIXELS);
      double time = figure.timeAt(event.getY());
      if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger()) {
        near.ifPresent(
            gone ->
                anchored.accept(
                    new Alignment(
                        0, now.anchors().stream().filter(at -> !at.equals(gone)).toList())));
      } else if (SwingUtilities.isLeftMouseButton(event) && tie.depthAt(time) >= 0) {
        dragged = near.orElse(new CheckShot(tie.depthAt(time), time));
        repaint();
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (tie != null && dragged != null) {
        TieFigure figure = figure(tie);
        Rectangle plot = figure.plot();
        int y = Math.max(plot.y, Math.min(plot.y + plot.height, event.getY()));
        dragged = new CheckShot(dragged.depth(), figure.timeAt(y));
        repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      Tie held = tie;
      CheckShot anchor = dragged;
      dragged = null;
      repaint();
      if (held != null && anchor != null) {
        Dialogs.attempt(() -> anchored.accept(held.anchoredAt(anchor)));
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (tie != null) {
        Range whole = tie.window();
        Range now = zoom == null ? whole : zoom;
        double most = whole.to() - whole.from();
        double before = now.to() - now.from();
        double wanted = before * Math.pow(ZOOM_PER_NOTCH, event.getPreciseWheelRotation());
        double length = Math.max(most / GREATEST_ZOOM, Math.min(most, wanted));
        double pivot = figure(tie).timeAt(event.getY());
        double from = pivot - (pivot - now.from()) * length / before;
        from = Math.max(whole.from(), Math.min(whole.to() - length, from));
        zoom = length == most ? null : new Range(from, from + length);
        repaint();
      }
    }
  }
}
