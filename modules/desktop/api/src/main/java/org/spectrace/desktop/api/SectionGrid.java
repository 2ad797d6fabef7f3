package org.spectrace.desktop.api;

import java.awt.Component;
import java.awt.Container;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.SectionView;

/** Lays sections side by side, and maps in whichever grid draws them largest. */
final class SectionGrid extends GridLayout {
  private static final int MOST_IN_ONE_ROW = 3;

  @Override
  public void layoutContainer(Container parent) {
    int count = parent.getComponentCount();
    Component first = parent.getComponent(0);
    if (first instanceof SectionView view) {
      setRows(
          view.figure()
              .filter(figure -> figure.section().isMap())
              .flatMap(
                  map ->
                      IntStream.rangeClosed(1, count)
                          .boxed()
                          .max(Comparator.comparingDouble(rows -> cellSize(map, parent, rows))))
              .orElse(count <= MOST_IN_ONE_ROW ? 1 : 2));
    }
    super.layoutContainer(parent);
  }

  private static double cellSize(SectionFigure map, Container parent, int rows) {
    int columns = (parent.getComponentCount() + rows - 1) / rows;
    int width = parent.getWidth() / columns;
    int height = parent.getHeight() / rows - map.style().lineHeight();
    Rectangle room =
        new SectionFigure(
                map.section(),
                map.colours(),
                map.region(),
                map.smooth(),
                map.style().within(width, height),
                width,
                height)
            .room();
    return Math.min(
        (double) room.width / map.section().across().count(),
        (double) room.height / map.section().down().count());
  }
}
