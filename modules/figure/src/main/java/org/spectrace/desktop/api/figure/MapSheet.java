package org.spectrace.desktop.api.figure;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A map for a report: north up and true to scale, with X and Y axes, a scale bar and a north arrow.
 * A survey without coordinates keeps its line numbers, and gets neither bar nor arrow.
 *
 * @param figure the map with its colours, marks, style and size. The sheet shows at least its
 *     region.
 * @param placing where the map lies
 * @param contours any contours over it
 * @param notes what is written at the foot, such as the coordinate system
 */
public record MapSheet(
    SectionFigure figure, MapPlacing placing, Optional<Contours> contours, List<String> notes) {
  private static final String BETWEEN_NOTES = "  ·  ";
  private static final int WIDEST_KEY_IN_LINES = 36;

  /** Copies the notes. */
  public MapSheet {
    notes = List.copyOf(notes);
  }

  /**
   * This sheet with more markers and polylines, which are placed by the map's columns and samples.
   */
  public MapSheet withMarks(List<? extends Mark> more) {
    Drawing old = figure.drawing();
    return drawing(
        Stream.concat(
                old.markers().stream(),
                more.stream().filter(Marker.class::isInstance).map(Marker.class::cast))
            .toList(),
        Stream.concat(
                old.polylines().stream(),
                more.stream().filter(Polyline.class::isInstance).map(Polyline.class::cast))
            .toList());
  }

  /** This sheet with nothing over its map but the contours. */
  public MapSheet withoutMarks() {
    return drawing(List.of(), List.of());
  }

  private MapSheet drawing(List<Marker> markers, List<Polyline> polylines) {
    Drawing old = figure.drawing();
    Drawing marked =
        new Drawing(old.traces(), old.dimming(), old.parts(), List.of(), markers, polylines);
    return new MapSheet(
        new SectionFigure(
            figure.section(),
            figure.colours(),
            figure.region(),
            figure.smooth(),
            style(),
            figure.width(),
            figure.height(),
            marked),
        placing,
        contours,
        notes);
  }

  /** This sheet without the room that its map leaves empty. */
  public MapSheet trimmed() {
    Rectangle room = room();
    Rectangle plot = frame().plot();
    int width = figure.width() - room.width + plot.width;
    int moreNotes = sized(width, figure.height()).foot().size() - foot().size();
    return sized(
        width, figure.height() - room.height + plot.height + moreNotes * style().lineHeight());
  }

  /** Draws the sheet, with {@code scale} pixels of the image to each of its own. */
  public BufferedImage toImage(double scale) {
    return toImage(
        scale, (int) Math.round(figure.width() * scale), (int) Math.round(figure.height() * scale));
  }

  /** Draws the sheet in the top left of an image of a given size. */
  public BufferedImage toImage(double scale, int imageWidth, int imageHeight) {
    BufferedImage image = new BufferedImage(imageWidth, imageHeight, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(style().paper());
    g.fillRect(0, 0, imageWidth, imageHeight);
    g.scale(scale, scale);
    style().prepare(g);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    MapFrame frame = frame();
    paintMap(g, frame, scale);
    frame.paintAxes(g);
    paintBeneath(g, frame);
    Rectangle plot = frame.plot();
    g.setColor(style().ink());
    g.setFont(style().titleFont());
    String title = figure.section().title();
    int start =
        Math.max(4, Math.min(plot.x, figure.width() - g.getFontMetrics().stringWidth(title) - 4));
    Labels.left(g, title, start, plot.y - 0.8 * style().lineHeight(), figure.width() - start);
    g.dispose();
    return image;
  }

  MapFrame frame() {
    return MapFrame.within(room(), placing.bounds(figure.region()), placing, style());
  }

  private Rectangle room() {
    int line = style().lineHeight();
    int top = 5 * line / 2;
    int below = 2 * line + ColourBar.heightOf(style()) + (foot().size() + 1) * line;
    return new Rectangle(
        3 * line,
        top,
        Math.max(line, figure.width() - 11 * line / 2),
        Math.max(line, figure.height() - top - below));
  }

  private void paintMap(Graphics2D g, MapFrame frame, double scale) {
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(frame.plot());
    AffineTransform toSheet = frame.cellsToSheet();
    Region region = inSight(frame);
    int width =
        (int)
            Math.ceil(
                region.width() * scale * Math.hypot(toSheet.getScaleX(), toSheet.getShearY()));
    int height =
        (int)
            Math.ceil(
                region.height() * scale * Math.hypot(toSheet.getShearX(), toSheet.getScaleY()));
    AffineTransform pixels = new AffineTransform(toSheet);
    pixels.translate(region.left(), region.top());
    pixels.scale(region.width() / width, region.height() / height);
    pixels.translate(-1, -1);
    inside.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    inside.drawImage(unturned(region, width, height), pixels, null);
    UnaryOperator<Point2D> onSheet = cell -> toSheet.transform(cell, null);
    if (contours.isPresent()) {
      // A trial that draws nothing tells where the marks' names will be.
      Graphics2D nowhere = (Graphics2D) inside.create(0, 0, 0, 0);
      Annotations trial = new Annotations(figure, nowhere, frame.plot(), onSheet);
      trial.paint();
      nowhere.dispose();
      new ContourPainter(inside, frame.plot(), style(), trial.taken())
          .paint(contours.get(), toSheet);
    }
    new Annotations(figure, inside, frame.plot(), onSheet).paint();
    inside.dispose();
  }

  /** The frame's corners show more of a rotated map than the figure's own region. */
  private Region inSight(MapFrame frame) {
    Rectangle2D cells;
    try {
      cells =
          placing.toSurvey().createInverse().createTransformedShape(frame.ground()).getBounds2D();
    } catch (NoninvertibleTransformException e) {
      throw new IllegalStateException("A grid without area was fitted", e);
    }
    return new Region(
        Math.max(-0.5, cells.getMinX()),
        Math.min(figure.section().across().count() - 0.5, cells.getMaxX()),
        Math.max(-0.5, cells.getMinY()),
        Math.min(figure.section().down().count() - 0.5, cells.getMaxY()));
  }

  /**
   * The map along its own grid. It is clear outside the survey, and on a rim that smooths its edge.
   */
  private BufferedImage unturned(Region region, int width, int height) {
    BufferedImage colours =
        new SectionRaster(changed(region, figure.width(), figure.height())).render(width, height);
    BufferedImage image = new BufferedImage(width + 2, height + 2, BufferedImage.TYPE_INT_ARGB);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      colours.getRGB(0, y, width, 1, row, 0, width);
      int sample = (int) Math.round(region.top() + (y + 0.5) * region.height() / height);
      for (int x = 0; x < width; x++) {
        if (!placing.covers(
            (int) Math.round(region.left() + (x + 0.5) * region.width() / width), sample)) {
          row[x] = 0;
        }
      }
      image.setRGB(1, y + 1, width, 1, row, 0, width);
    }
    return image;
  }

  private void paintBeneath(Graphics2D g, MapFrame frame) {
    Rectangle plot = frame.plot();
    int line = style().lineHeight();
    int top = plot.y + plot.height + 5 * line / 2 + ColourBar.gapOf(style());
    int forScale = placing.isLocated() ? Math.max(7 * line, plot.width / 3) : 0;
    int forKey = Math.min(WIDEST_KEY_IN_LINES * line, plot.width - forScale);
    if (placing.isLocated()) {
      frame.paintScaleBar(g, new Rectangle(plot.x, top, forScale, 2 * line));
      frame.paintNorthArrow(g);
    }
    new ColourBar(figure, g).paint(new Rectangle(plot.x + plot.width - forKey, top, forKey, line));
    g.setColor(style().faint());
    int baseline = top + ColourBar.heightOf(style());
    for (String words : foot()) {
      int start =
          Math.max(
              line,
              Math.min(plot.x, figure.width() - line - g.getFontMetrics().stringWidth(words)));
      Labels.left(g, words, start, baseline, figure.width() - start);
      baseline += line;
    }
  }

  private List<String> foot() {
    String all =
        Stream.concat(contours.map(Contours::caption).stream(), notes.stream())
            .filter(note -> !note.isEmpty())
            .collect(Collectors.joining(BETWEEN_NOTES));
    return all.isEmpty()
        ? List.of()
        : style().wrapped(all, figure.width() - 4 * style().lineHeight());
  }

  private FigureStyle style() {
    return figure.style();
  }

  private MapSheet sized(int width, int height) {
    return new MapSheet(changed(figure.region(), width, height), placing, contours, notes);
  }

  private SectionFigure changed(Region region, int width, int height) {
    return new SectionFigure(
        figure.section(),
        figure.colours(),
        region,
        figure.smooth(),
        style(),
        width,
        height,
        figure.drawing());
  }
}
