package org.spectrace.desktop.frequency;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridLayout;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;

/** Small linked sections in a grid, of which one may be marked and any may be clicked. */
final class PictureGrid {
  private static final int FRAME = 2;

  /** A press that moves further, in pixels, is a pan. */
  private static final int CLICK_SLACK = 3;

  private final JPanel grid = new JPanel();
  private final List<SectionView> views = new ArrayList<>();
  private final Viewport viewport;
  private final IntConsumer clicked;

  PictureGrid(Viewport viewport, IntConsumer clicked) {
    this.viewport = viewport;
    this.clicked = clicked;
  }

  JComponent component() {
    return grid;
  }

  /** Makes the grid hold so many views, and gives them. */
  List<SectionView> arrange(int count) {
    if (count != views.size()) {
      views.clear();
      grid.removeAll();
      grid.setLayout(new GridLayout(count <= 3 ? 1 : count <= 8 ? 2 : count <= 12 ? 3 : 4, 0));
      IntStream.range(0, count).forEach(this::addView);
      grid.revalidate();
      grid.repaint();
    }
    return List.copyOf(views);
  }

  /** FrequencyFrames one view, or none for -1. */
  void mark(int marked) {
    Color accent =
        Objects.requireNonNullElse(UIManager.getColor("Component.accentColor"), Color.BLUE);
    for (int i = 0; i < views.size(); i++) {
      Color colour = i == marked ? accent : Controls.figureStyle().paper();
      ((JComponent) grid.getComponent(i)).setBorder(BorderFactory.createLineBorder(colour, FRAME));
    }
  }

  private void addView(int index) {
    SectionView view = new SectionView(viewport);
    view.showMessage("Computing…");
    view.addMouseListener(
        new MouseAdapter() {
          private Point pressed = new Point();

          @Override
          public void mousePressed(MouseEvent event) {
            pressed = event.getPoint();
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            if (event.getButton() == MouseEvent.BUTTON1
                && pressed.distance(event.getPoint()) <= CLICK_SLACK) {
              clicked.accept(index);
            }
          }
        });
    JPanel frame = new JPanel(new BorderLayout());
    frame.add(view);
    grid.add(frame);
    views.add(view);
  }
}
