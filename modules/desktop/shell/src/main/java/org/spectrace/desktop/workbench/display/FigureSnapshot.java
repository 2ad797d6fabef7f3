package org.spectrace.desktop.workbench.display;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.openide.util.Mutex;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.kit.FigureSize;
import org.spectrace.desktop.kit.TabPictures;

/** A tab's pictures as they are laid out, without the cursor, to be drawn on another thread. */
final class FigureSnapshot {
  /** A picture with its place in the tab. The function draws it in a size, at a scale. */
  private record Part(Rectangle bounds, BiFunction<Dimension, Double, BufferedImage> image) {}

  /** Pixels. A figure has all its margins and its key, which a tab in a split window leaves out. */
  private static final int LEAST_HEIGHT = 420;

  private final List<Part> parts = new ArrayList<>();
  private final FigureStyle style = Controls.figureStyle();
  private final double screenScale;

  /**
   * Takes the snapshot of a tab that is not busy, on the event thread.
   *
   * @throws InputException if there is nothing to draw
   */
  FigureSnapshot(TabPictures tab) {
    screenScale = tab.root().getGraphicsConfiguration().getDefaultTransform().getScaleX();
    for (SectionView view : tab.showing(SectionView.class)) {
      view.figure().ifPresent(figure -> add(tab, view, figure));
    }
    if (parts.isEmpty()) {
      throw new InputException(
          "This tab shows no picture; choose an analysis that works, or make the tab larger.");
    }
    for (ChartPanel chart : tab.showing(ChartPanel.class)) {
      if (chart.getWidth() > 0 && chart.getHeight() > 0) {
        // A chart belongs to the event thread, and is quick to draw.
        parts.add(
            new Part(
                boundsOf(tab, chart),
                (size, scale) ->
                    Mutex.EVENT.readAccess(
                        (Mutex.Action<BufferedImage>) () -> imageOf(chart, size, scale))));
      }
    }
  }

  BufferedImage draw(FigureSize size, String caption, Progress progress) {
    Rectangle all = parts.stream().map(Part::bounds).reduce(Rectangle::union).orElseThrow();
    int line = style.lineHeight();
    int width = size.layout().map(layout -> layout.width).orElse(all.width);
    List<String> lines = style.wrapped(caption, width - 2 * line);
    int footer = (lines.size() + 1) * line;
    int height =
        size.layout()
            .map(layout -> Math.max(line, layout.height - footer))
            .orElse(Math.max(all.height, LEAST_HEIGHT));
    double scale = size.scale() * (size.layout().isEmpty() ? screenScale : 1);
    double across = (double) width / all.width;
    double down = (double) height / all.height;
    BufferedImage image = blank(new Dimension(width, height + footer), scale);
    Graphics2D g = image.createGraphics();

    for (int i = 0; i < parts.size(); i++) {
      progress.checkpoint(i, parts.size());
      Rectangle bounds = parts.get(i).bounds();
      Dimension room = new Dimension(scaled(bounds.width, across), scaled(bounds.height, down));
      g.drawImage(
          parts.get(i).image().apply(room, scale),
          scaled(bounds.x - all.x, across * scale),
          scaled(bounds.y - all.y, down * scale),
          null);
    }
    g.scale(scale, scale);
    style.prepare(g);
    g.setColor(style.faint());
    for (int i = 0; i < lines.size(); i++) {
      g.drawString(lines.get(i), line, height + (i + 1) * line + line / 4);
    }
    g.dispose();
    return image;
  }

  /** A map leaves out the room beneath it that it does not fill. */
  private void add(TabPictures tab, SectionView view, SectionFigure shown) {
    Rectangle bounds = boundsOf(tab, view);
    bounds.height = shown.trimmed().height();
    parts.add(
        new Part(
            bounds,
            (size, scale) ->
                new SectionFigure(
                        shown.section(),
                        shown.colours(),
                        shown.region(),
                        shown.smooth(),
                        style,
                        size.width,
                        size.height,
                        shown.drawing())
                    .toImage(scale)));
  }

  private BufferedImage imageOf(ChartPanel chart, Dimension size, double scale) {
    BufferedImage image = blank(size, scale);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    chart.getChart().draw(g, new Rectangle(size));
    g.dispose();
    return image;
  }

  private static Rectangle boundsOf(TabPictures tab, Component part) {
    return SwingUtilities.convertRectangle(part, new Rectangle(part.getSize()), tab.root());
  }

  private BufferedImage blank(Dimension size, double scale) {
    BufferedImage image =
        new BufferedImage(
            scaled(size.width, scale), scaled(size.height, scale), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(style.paper());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.dispose();
    return image;
  }

  private static int scaled(int length, double scale) {
    return (int) Math.round(length * scale);
  }
}
