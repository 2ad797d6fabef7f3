package org.spectrace.desktop.workbench.display;

import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;

/** A tab's pictures as they are laid out, without the cursor, to be drawn on another thread. */
final class Snapshot {
  private static final int TIMES_THE_SCREEN = 2;

  private record Part(Rectangle bounds, Supplier<BufferedImage> image) {}

  private final List<Part> parts = new ArrayList<>();
  private final FigureStyle style = Controls.figureStyle();
  private final String caption;
  private final double scale;

  /**
   * Takes the snapshot of a tab that is not busy, on the event thread.
   *
   * @throws InputException if there is nothing to draw
   */
  Snapshot(Tab tab, String caption) {
    this.caption = caption;
    scale =
        TIMES_THE_SCREEN * tab.root().getGraphicsConfiguration().getDefaultTransform().getScaleX();
    for (SectionView view : tab.showing(SectionView.class)) {
      view.figure().ifPresent(figure -> add(tab, view, figure));
    }
    if (parts.isEmpty()) {
      throw new InputException(
          "This tab shows no picture; choose an analysis that works, or make the tab larger.");
    }
    for (ChartPanel chart : tab.showing(ChartPanel.class)) {
      if (chart.getWidth() > 0 && chart.getHeight() > 0) {
        BufferedImage image = imageOf(chart);
        parts.add(new Part(boundsOf(tab, chart), () -> image));
      }
    }
  }

  BufferedImage draw(Progress progress) {
    Rectangle all = parts.stream().map(Part::bounds).reduce(Rectangle::union).orElseThrow();
    int line = style.lineHeight();
    BufferedImage image = blank(all.width, all.height + 2 * line);
    Graphics2D g = image.createGraphics();
    g.setColor(style.paper());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int i = 0; i < parts.size(); i++) {
      progress.checkpoint(i, parts.size());
      Rectangle bounds = parts.get(i).bounds();
      g.drawImage(
          parts.get(i).image().get(), scaled(bounds.x - all.x), scaled(bounds.y - all.y), null);
    }
    g.scale(scale, scale);
    style.prepare(g);
    g.setColor(style.faint());
    g.drawString(caption, line, all.height + line + line / 4);
    g.dispose();
    return image;
  }

  /** A map leaves out the room beneath it that it does not fill. */
  private void add(Tab tab, SectionView view, SectionFigure figure) {
    Rectangle bounds = boundsOf(tab, view);
    bounds.height = figure.trimmed().height();
    parts.add(
        new Part(bounds, () -> figure.toImage(scale, scaled(bounds.width), scaled(bounds.height))));
  }

  /** A chart belongs to the event thread, and is quick to draw. */
  private BufferedImage imageOf(ChartPanel chart) {
    BufferedImage image = blank(chart.getWidth(), chart.getHeight());
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    chart.getChart().draw(g, new Rectangle(chart.getSize()));
    g.dispose();
    return image;
  }

  private static Rectangle boundsOf(Tab tab, Component part) {
    return SwingUtilities.convertRectangle(part, new Rectangle(part.getSize()), tab.root());
  }

  private BufferedImage blank(int width, int height) {
    return new BufferedImage(scaled(width), scaled(height), BufferedImage.TYPE_INT_RGB);
  }

  private int scaled(int length) {
    return (int) Math.round(length * scale);
  }
}
