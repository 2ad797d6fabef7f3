package org.spectrace.desktop.api.view;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Span;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.SectionFigure;

/** Turns the mouse and keys on a section into changes of its viewport. */
final class SectionGestures extends MouseAdapter {
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final int DRAG_PIXELS = 4;

  private final SectionView view;
  private final Viewport viewport;
  private boolean selecting;
  private @Nullable Press press;
  private boolean dragged;
  private @Nullable Region rubberBand;

  /** Where a button went down, and the figure as it was then. */
  private record Press(Point point, SectionFigure figure, boolean drawsBox, boolean zooms) {}

  SectionGestures(SectionView view, Viewport viewport) {
    this.view = view;
    this.viewport = viewport;
  }

  void install() {
    view.addMouseListener(this);
    view.addMouseMotionListener(this);
    view.addMouseWheelListener(this);
    bind("LEFT", () -> movePick(-1, 0));
    bind("RIGHT", () -> movePick(1, 0));
    bind("UP", () -> movePick(0, -1));
    bind("DOWN", () -> movePick(0, 1));
    bind("typed +", () -> zoomMiddle(ZOOM_PER_NOTCH));
    bind("typed =", () -> zoomMiddle(ZOOM_PER_NOTCH));
    bind("typed -", () -> zoomMiddle(1 / ZOOM_PER_NOTCH));
    bind("HOME", viewport::showAll);
  }

  void setSelecting(boolean on) {
    selecting = on;
  }

  /** The box being drawn, or else the selection if this view makes one. */
  Optional<Region> box() {
    return Optional.ofNullable(rubberBand)
        .or(
            () ->
                viewport
                    .selection()
                    .filter(window -> selecting)
                    .map(window -> Region.covering(window.columns(), window.samples())));
  }

  @Override
  public void mousePressed(MouseEvent event) {
    view.requestFocusInWindow();
    dragged = false;
    press = null;
    if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger() || isOnKey(event)) {
      view.figure().ifPresent(figure -> menu(figure).show(view, event.getX(), event.getY()));
      return;
    }
    boolean zooms = event.isShiftDown();
    boolean drawsBox =
        SwingUtilities.isLeftMouseButton(event) && (zooms || selecting || boxTool().isPresent());
    figureUnder(event)
        .ifPresent(figure -> press = new Press(event.getPoint(), figure, drawsBox, zooms));
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (press == null || (!dragged && press.point().distance(event.getPoint()) < DRAG_PIXELS)) {
      return;
    }
    dragged = true;
    SectionFigure figure = press.figure();
    double column = figure.columnAt(press.point().x);
    double sample = figure.sampleAt(press.point().y);
    double toColumn = figure.columnAt(event.getX());
    double toSample = figure.sampleAt(event.getY());
    if (press.drawsBox()) {
      rubberBand =
          new Region(
              Math.min(column, toColumn),
              Math.max(column, toColumn),
              Math.min(sample, toSample),
              Math.max(sample, toSample));
      view.repaint();
    } else {
      view.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
      viewport.show(figure.region().moved(column - toColumn, sample - toSample));
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (press == null) {
      return;
    }
    if (rubberBand != null && press.zooms()) {
      viewport.show(rubberBand);
    } else if (rubberBand != null && boxTool().isPresent()) {
      boxTool().get().boxed(rubberBand);
    } else if (rubberBand != null) {
      viewport.select(
          new Viewport.Selection(
              cells(viewport.across(), rubberBand.left(), rubberBand.right()),
              cells(viewport.down(), rubberBand.top(), rubberBand.bottom())));
    } else if (!dragged && event.getClickCount() == 2) {
      if (!viewport.tool().map(SectionTool::doubleClicked).orElse(false)) {
        viewport.showAll();
      }
    } else if (!dragged && SwingUtilities.isLeftMouseButton(event)) {
      click(press.figure(), event);
    }
    press = null;
    rubberBand = null;
    mouseMoved(event);
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    figureUnder(event)
        .map(figure -> spotAt(figure, event))
        .ifPresentOrElse(
            spot -> {
              view.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
              viewport.moveCursor(spot.column(), spot.sample());
            },
            () -> mouseExited(event));
  }

  @Override
  public void mouseExited(MouseEvent event) {
    view.setCursor(
        Cursor.getPredefinedCursor(isOnKey(event) ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR));
    viewport.moveCursor(LinkedAxis.NONE, LinkedAxis.NONE);
  }

  /** Over an axis, the wheel stretches that direction alone. */
  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    double factor = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
    view.figure()
        .ifPresent(
            figure -> {
              boolean square = figure.section().isMap();
              if (square && factor > 1) {
                // A map may show more than the viewport's region; the anchor is on what is shown.
                viewport.show(figure.region());
              }
              viewport.zoom(
                  !square && event.getX() < figure.plot().x ? 1 : factor,
                  !square && event.getY() < figure.plot().y ? 1 : factor,
                  figure.columnAt(event.getX()),
                  figure.sampleAt(event.getY()));
            });
  }

  private boolean isOnKey(MouseEvent event) {
    return view.figure().filter(figure -> figure.key().contains(event.getPoint())).isPresent();
  }

  private JPopupMenu menu(SectionFigure figure) {
    JPopupMenu menu = new JPopupMenu();
    menu.add(Controls.action("Whole Section", viewport::showAll));
    menu.addSeparator();
    new DisplayMenu(viewport.display(), view).fill(menu, List.of(figure.section()));
    return menu;
  }

  private void click(SectionFigure figure, MouseEvent event) {
    Viewport.Spot spot = spotAt(figure, event);
    viewport.pick(spot);
    viewport
        .tool()
        .filter(tool -> !event.isShiftDown())
        .ifPresent(tool -> tool.clicked(figure, spot.column(), figure.sampleAt(event.getY())));
  }

  private Optional<SectionTool> boxTool() {
    return viewport.tool().filter(SectionTool::drawsBoxes);
  }

  private Optional<SectionFigure> figureUnder(MouseEvent event) {
    return view.figure().filter(figure -> figure.plot().contains(event.getPoint()));
  }

  private Viewport.Spot spotAt(SectionFigure figure, MouseEvent event) {
    return new Viewport.Spot(
        viewport.across().nearest(figure.columnAt(event.getX())),
        viewport.down().nearest(figure.sampleAt(event.getY())));
  }

  private static Span cells(LinkedAxis axis, double from, double to) {
    return new Span(axis.nearest(from), axis.nearest(to) + 1);
  }

  private void movePick(int columns, int samples) {
    viewport.moveCursor(LinkedAxis.NONE, LinkedAxis.NONE);
    viewport
        .pick()
        .ifPresent(
            spot ->
                viewport.pick(new Viewport.Spot(spot.column() + columns, spot.sample() + samples)));
  }

  private void zoomMiddle(double factor) {
    Region region = viewport.region();
    viewport.zoom(
        factor, factor, (region.left() + region.right()) / 2, (region.top() + region.bottom()) / 2);
  }

  private void bind(String key, Runnable effect) {
    Controls.bind(view, JComponent.WHEN_FOCUSED, key, effect);
  }
}
