package org.spectrace.desktop.api.figure;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Span;

/**
 * A section laid out with its heading, axes and colour bar. Equal figures draw the same picture.
 *
 * @param section the values
 * @param colours their colours
 * @param region the part to show
 * @param smooth whether to interpolate between samples; angles and classes never are
 * @param style the font and colours around the picture
 * @param width the width of the whole, in pixels before scaling
 * @param height its height
 * @param drawing wiggles, curves and the colours of the section's parts
 */
public record SectionFigure(
    Section section,
    ColourScale colours,
    Region region,
    boolean smooth,
    FigureStyle style,
    int width,
    int height,
    Drawing drawing) {
  private static final int TICK = 4;
  private static final int NARROWEST_KEY = 320;

  /** A figure in variable density with nothing over it. */
  public SectionFigure(
      Section section,
      ColourScale colours,
      Region region,
      boolean smooth,
      FigureStyle style,
      int width,
      int height) {
    this(section, colours, region, smooth, style, width, height, Drawing.PLAIN);
  }

  /** Where the picture lies inside the figure; empty if the figure is too small. */
  public Rectangle plot() {
    Rectangle room = room();
    if (section.isMap() && !room.isEmpty()) {
      double cell = Math.min(room.width / region.width(), room.height / region.height());
      int across = scaled(region.width(), cell);
      return new Rectangle(
          room.x + (room.width - across) / 2, room.y, across, scaled(region.height(), cell));
    }
    return room;
  }

  /** The most that the picture can take. A map takes less, to keep its cells square. */
  public Rectangle room() {
    int line = style.lineHeight();
    int left = style.narrow() ? 11 * line / 4 : 4 * line;
    int right = style.narrow() ? line / 2 : line;
    int top = style.hasFullMargins() ? 4 * line : 2 * line + 2 * TICK;
    return new Rectangle(left, top, width - left - right, height - top - ColourBar.heightOf(style));
  }

  /** Where the colour bar and its labels lie; empty if the style has no key. */
  public Rectangle key() {
    Rectangle plot = plot();
    Rectangle key =
        new Rectangle(
            plot.x,
            plot.y + plot.height + ColourBar.gapOf(style),
            plot.width,
            ColourBar.heightOf(style) - ColourBar.gapOf(style));
    key.grow(Math.max(0, Math.min(NARROWEST_KEY, room().width) - plot.width) / 2, 0);
    return key;
  }

  /** This figure without the room that a map leaves empty. */
  public SectionFigure trimmed() {
    Rectangle room = room();
    Rectangle plot = plot();
    int spare = room.width - Math.max(plot.width, Math.min(NARROWEST_KEY, room.width));
    return new SectionFigure(
        section,
        colours,
        region,
        smooth,
        style,
        width - spare,
        height - room.height + plot.height,
        drawing);
  }

  /** This figure with as much more of a map as there is room for at the same scale. */
  public SectionFigure filled() {
    Rectangle room = room();
    if (!section.isMap() || room.isEmpty()) {
      return this;
    }
    double cell = Math.min(room.width / region.width(), room.height / region.height());
    double columns = Math.min(section.across().count(), room.width / cell);
    double rows = Math.min(section.down().count(), room.height / cell);
    double left = start((region.left() + region.right()) / 2, columns, section.across());
    double top = start((region.top() + region.bottom()) / 2, rows, section.down());
    Region wider = new Region(left, left + columns, top, top + rows);
    return new SectionFigure(section, colours, wider, smooth, style, width, height, drawing);
  }

  private static double start(double middle, double length, Ruler ruler) {
    return Math.max(-0.5, Math.min(ruler.count() - 0.5 - length, middle - length / 2));
  }

  /** The horizontal position of a fractional column. */
  public double x(double column) {
    return plot().x + (column - region.left()) / region.width() * plot().width;
  }

  /** The vertical position of a fractional sample. */
  public double y(double sample) {
    return plot().y + (sample - region.top()) / region.height() * plot().height;
  }

  /** The fractional column at a horizontal position. */
  public double columnAt(double x) {
    return region.left() + (x - plot().x) / plot().width * region.width();
  }

  /** The fractional sample at a vertical position. */
  public double sampleAt(double y) {
    return region.top() + (y - plot().y) / plot().height * region.height();
  }

  /** Draws the figure, with {@code scale} pixels of the image to each of its own. */
  public BufferedImage toImage(double scale) {
    return toImage(scale, scaled(width, scale), scaled(height, scale));
  }

  /** Draws the figure in the top left of an image of a given size. */
  public BufferedImage toImage(double scale, int imageWidth, int imageHeight) {
    BufferedImage image = new BufferedImage(imageWidth, imageHeight, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(style.paper());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    Rectangle plot = plot();
    if (!plot.isEmpty()) {
      BufferedImage picture =
          new SectionRaster(this).render(scaled(plot.width, scale), scaled(plot.height, scale));
      g.drawImage(picture, scaled(plot.x, scale), scaled(plot.y, scale), null);
      g.scale(scale, scale);
      style.prepare(g);
      paintAxisAcross(g, plot);
      paintAxisDown(g, plot);
      paintOverPicture(g, plot);
      Rectangle key = key();
      if (!key.isEmpty()) {
        new ColourBar(this, g).paint(key);
      }
      g.setColor(style.faint());
      g.drawRect(plot.x - 1, plot.y - 1, plot.width + 1, plot.height + 1);
      paintHeading(g, plot, key.x);
    }
    g.dispose();
    return image;
  }

  /**
   * The colour that a cube's {@linkplain Section#mapOf map} has on each trace, as 0xAARRGGBB. It is
   * clear where the map has no value. Marks are left out.
   */
  public IntUnaryOperator colourOfTrace(Geometry cube) {
    Region whole = Region.covering(new Span(0, cube.columns()), new Span(0, cube.rows()));
    SectionRaster raster =
        new SectionRaster(
            new SectionFigure(
                section, colours, whole, false, FigureStyle.light(), width, height, drawing));
    int[][] columns =
        IntStream.range(0, cube.columns()).mapToObj(raster::colours).toArray(int[][]::new);
    return trace -> columns[cube.column(trace)][cube.rows() - 1 - cube.row(trace)];
  }

  ColourScale coloursOf(Section part) {
    if (part.equals(section)) {
      return colours;
    }
    ColourScale chosen = drawing.parts().get(part);
    if (chosen != null) {
      return chosen;
    }
    ColourScale fitted = ColourScale.fitting(part, Display.USUAL_CLIP);
    return part.range().map(range -> fitted.spanning(range, part)).orElse(fitted);
  }

  /** Whether a part is drawn as wiggles, with no colours. */
  boolean isWiggleOnly(Section part) {
    return drawing.traces() == TraceStyle.WIGGLE && wiggled().filter(part::equals).isPresent();
  }

  /** The seismic traces in the picture, if they are to be drawn as wiggles. */
  private Optional<Section> wiggled() {
    return section.traces().filter(part -> drawing.traces() != TraceStyle.DENSITY);
  }

  private void paintOverPicture(Graphics2D g, Rectangle plot) {
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(plot);
    inside.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    wiggled().ifPresent(traces -> new Wiggles(this, traces).paint(inside));
    new Annotations(this, inside).paint();
    inside.dispose();
  }

  private void paintAxisAcross(Graphics2D g, Rectangle plot) {
    int line = style.lineHeight();
    Ruler ruler = section.across();
    int widest =
        ruler.ticks(region.left(), region.right(), plot.width / line).stream()
            .mapToInt(tick -> g.getFontMetrics().stringWidth(tick.label()))
            .max()
            .orElse(0);
    for (Ruler.Tick tick :
        ruler.ticks(region.left(), region.right(), plot.width / (widest + line))) {
      int x = (int) x(tick.index());
      g.setColor(style.faint());
      g.drawLine(x, plot.y - 1 - TICK, x, plot.y - 1);
      g.setColor(style.ink());
      double rightmost = width - 1 - g.getFontMetrics().stringWidth(tick.label()) / 2.0;
      Labels.centred(g, tick.label(), Math.min(x, rightmost), plot.y - TICK - 4, width);
    }
  }

  /** The heading, and the title of the axis beneath it or, where there is room, beside it. */
  private void paintHeading(Graphics2D g, Rectangle plot, int keyStart) {
    int line = style.lineHeight();
    String axis = section.across().label();
    int titleWidth = g.getFontMetrics(style.titleFont()).stringWidth(section.title());
    int start = Math.max(TICK, Math.min(keyStart, width - titleWidth - TICK));
    double baseline = (style.hasFullMargins() ? 1.35 : 0.9) * line;
    g.setColor(style.faint());
    if (style.hasFullMargins()) {
      Labels.centred(g, axis, plot.getCenterX(), plot.y - TICK - 4 - line, room().width);
    } else {
      int axisWidth = g.getFontMetrics().stringWidth(axis);
      int axisStart = Math.max(start + titleWidth + line, plot.x + plot.width - axisWidth);
      if (axisStart + axisWidth <= width) {
        Labels.left(g, axis, axisStart, baseline, axisWidth);
      }
    }
    g.setColor(style.ink());
    g.setFont(style.titleFont());
    Labels.left(g, section.title(), start, baseline, width - start);
  }

  private void paintAxisDown(Graphics2D g, Rectangle plot) {
    int line = style.lineHeight();
    Ruler ruler = section.down();
    int parts = Math.max(2, plot.height / (2 * line));
    for (Ruler.Tick tick : ruler.ticks(region.top(), region.bottom(), parts)) {
      int y = (int) y(tick.index());
      g.setColor(style.faint());
      g.drawLine(plot.x - 1 - TICK, y, plot.x - 1, y);
      g.setColor(style.ink());
      int x = plot.x - TICK - 4 - g.getFontMetrics().stringWidth(tick.label());
      g.drawString(tick.label(), x, y + line / 4);
    }
    if (style.narrow()) {
      return;
    }
    Graphics2D turned = (Graphics2D) g.create();
    turned.rotate(-Math.PI / 2);
    turned.setColor(style.faint());
    Labels.centred(turned, ruler.label(), -plot.getCenterY(), plot.x - 3 * line, room().height);
    turned.dispose();
  }

  private static int scaled(double length, double scale) {
    return (int) Math.max(1, Math.round(length * scale));
  }
}
