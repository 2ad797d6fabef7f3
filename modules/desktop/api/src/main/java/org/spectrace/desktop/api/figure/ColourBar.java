package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.step.Output;

/** The key beneath a picture: a graded bar, or a legend for classes. */
record ColourBar(Section section, ColourScale colours, FigureStyle style) {
  private static final int GAP = 10;
  private static final int THICKNESS = 10;
  private static final int LEGEND_ROWS = 3;

  static int heightOf(FigureStyle style) {
    return GAP + THICKNESS + 2 * style.lineHeight() + 8;
  }

  void paint(Graphics2D g, Rectangle plot) {
    Rectangle bar = new Rectangle(plot.x, plot.y + plot.height + GAP, plot.width, THICKNESS);
    if (colours.kind() == Output.Scale.CLASSES) {
      paintLegend(g, bar);
    } else {
      paintBar(g, bar);
    }
  }

  private void paintBar(Graphics2D g, Rectangle bar) {
    BufferedImage ramp = new BufferedImage(bar.width, 1, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < bar.width; x++) {
      ramp.setRGB(x, 0, colours.map().rgb((x + 0.5) / bar.width));
    }
    g.drawImage(ramp, bar.x, bar.y, bar.width, bar.height, null);
    int line = style.lineHeight();
    int bottom = bar.y + bar.height;
    double[] ticks =
        colours.kind() == Output.Scale.ANGLE
            ? new double[] {-180, -90, 0, 90, 180}
            : ticks(Math.max(3, bar.width / (3 * line)));
    for (double tick : ticks) {
      int x =
          (int)
              (bar.x + (tick - colours.low()) / (colours.high() - colours.low()) * (bar.width - 1));
      g.setColor(style.faint());
      g.drawLine(x, bottom, x, bottom + 3);
      g.setColor(style.ink());
      Labels.centred(g, Ticks.label(tick, 6), x, bottom + line, bar.width);
    }
    g.setColor(style.faint());
    Labels.centred(g, section.valueLabel(), bar.getCenterX(), bottom + 2 * line, bar.width);
  }

  /** One mark alone gives no scale, and five parts always have two. */
  private double[] ticks(int parts) {
    double[] ticks = Ticks.between(colours.low(), colours.high(), parts, 0);
    return ticks.length > 1 ? ticks : Ticks.between(colours.low(), colours.high(), 5, 0);
  }

  private void paintLegend(Graphics2D g, Rectangle bar) {
    List<String> names = section.output().classes();
    if (names.isEmpty()) {
      int count = (int) Math.min(ColourMap.DISTINCT_COLOURS, colours.high()) + 1;
      names = IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }
    int room = bar.width / ((names.size() + LEGEND_ROWS - 1) / LEGEND_ROWS);
    for (int value = 0; value < names.size(); value++) {
      int x = bar.x + value / LEGEND_ROWS * room;
      int y = bar.y + value % LEGEND_ROWS * style.lineHeight();
      g.setColor(colours.isBlank(value) ? style.blank() : new Color(colours.rgb(value)));
      g.fillRect(x, y, THICKNESS, THICKNESS);
      g.setColor(style.faint());
      g.drawRect(x, y, THICKNESS, THICKNESS);
      g.setColor(style.ink());
      Labels.left(g, names.get(value), x + THICKNESS + 6, y + THICKNESS, room - THICKNESS - 10);
    }
  }
}
