package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.step.Output;

/** The key beneath a picture: a graded bar for each value in it, or a legend for classes. */
record ColourBar(SectionFigure figure, Graphics2D g) {
  private static final int GAP = 10;
  private static final int THICKNESS = 10;
  private static final int LEGEND_ROWS = 3;
  private static final int BETWEEN_BARS = 16;

  /** Pixels of a ramp to each of the figure's, enough for any screen. */
  private static final int FINENESS = 2;

  static int heightOf(FigureStyle style) {
    return gapOf(style)
        + switch (style.margins()) {
          case FULL -> THICKNESS + 2 * style.lineHeight() + 8;
          case SLIM -> THICKNESS + style.lineHeight() + 2;
          case NO_KEY -> 0;
        };
  }

  /** The space between the picture and the key. */
  static int gapOf(FigureStyle style) {
    return style.hasFullMargins() ? GAP : GAP / 2;
  }

  void paint(Rectangle key) {
    paint(figure.section(), new Rectangle(key.x, key.y, key.width, THICKNESS), "");
  }

  /** The note says where the section is dimmed, and is empty if it is not. */
  private void paint(Section section, Rectangle bar, String note) {
    Composition composition = section.composition();
    ColourScale colours = figure.coloursOf(section);
    if (composition instanceof Composition.Blended blended) {
      paintChannels(blended, bar);
    } else if (composition instanceof Composition.Over over) {
      int split = bar.width * 2 / 3;
      paint(over.top(), part(bar, 0, split - BETWEEN_BARS), "");
      paint(over.base(), part(bar, split, bar.width - split), "");
    } else if (composition instanceof Composition.Dimmed faded) {
      String where = faded.weights() ? ", dimmed where unsure" : ", dimmed where weak";
      paint(faded.shown(), bar, figure.drawing().dimming() ? where : "");
    } else if (colours.kind() == Output.Scale.CLASSES) {
      paintLegend(section, colours, bar);
    } else if (figure.isWiggleOnly(section)) {
      paintSwing(section, bar);
    } else if (!figure.style().hasFullMargins()) {
      String unit = unitIn(section.valueLabel());
      Rectangle shorter = paintBeside(bar, unit.equals(section.valueLabel()) ? "" : unit);
      paintRamp(shorter, colours.map()::rgb, !note.isEmpty());
      paintTicks(shorter, colours);
    } else {
      paintRamp(bar, colours.map()::rgb, !note.isEmpty());
      String label = section.valueLabel();
      paintTicks(bar, colours);
      int taken = paintEnds(bar, section.ends());
      String unit = unitIn(label);
      paintLabel(
          part(bar, taken, bar.width - 2 * taken),
          label + note,
          unit + note,
          unit + note.replaceFirst(" where.*", ""),
          unit,
          taken == 0 ? unit : "");
    }
  }

  /** Gives the width that the label between the ends must leave free on each side. */
  private int paintEnds(Rectangle bar, List<String> ends) {
    if (ends.isEmpty()) {
      return 0;
    }
    String low = "← " + ends.get(0);
    String high = ends.get(1) + " →";
    int lowWidth = g.getFontMetrics().stringWidth(low);
    int highWidth = g.getFontMetrics().stringWidth(high);
    int highRoom = Math.min(highWidth, Math.max(bar.width / 2, bar.width - lowWidth - GAP));
    double baseline = bar.getMaxY() + 2 * figure.style().lineHeight();
    g.setColor(figure.style().ink());
    Labels.left(g, low, bar.x, baseline, bar.width - highRoom - GAP);
    Labels.left(g, high, bar.getMaxX() - highRoom, baseline, highRoom);
    return Math.max(lowWidth, highWidth) + GAP;
  }

  private void paintChannels(Composition.Blended blended, Rectangle bar) {
    List<Section> parts =
        Stream.concat(blended.channels().stream(), blended.edges().stream()).toList();
    int width = (bar.width + BETWEEN_BARS) / parts.size() - BETWEEN_BARS;
    for (int i = 0; i < parts.size(); i++) {
      int index = i;
      Section channel = parts.get(i);
      Rectangle own = part(bar, i * (width + BETWEEN_BARS), width);
      String label = channel.valueLabel();
      String brief = label.replaceFirst(".* at ", "");
      if (figure.style().hasFullMargins()) {
        paintLabel(own, label, brief, unitIn(brief));
      } else {
        own = paintBeside(own, brief);
      }
      paintRamp(
          own,
          strength ->
              index < 3
                  ? blended.blend().rgb(index, strength)
                  : SectionRaster.mixed(0, 0xFFFFFF, strength),
          false);
      paintTicks(own, figure.coloursOf(channel));
    }
  }

  /** Writes a few words at the end of a bar, and gives what is left of the bar. */
  private Rectangle paintBeside(Rectangle bar, String words) {
    if (words.isEmpty()) {
      return bar;
    }
    int width = Math.min(bar.width / 2, g.getFontMetrics().stringWidth(words));
    g.setColor(figure.style().faint());
    Labels.left(g, words, bar.getMaxX() - width, bar.getMaxY(), width);
    return part(bar, 0, bar.width - width - GAP / 2);
  }

  private static Rectangle part(Rectangle bar, int from, int width) {
    return new Rectangle(bar.x + from, bar.y, Math.max(1, width), bar.height);
  }

  /** A dimmed ramp fades toward its top. */
  private void paintRamp(Rectangle bar, DoubleToIntFunction colourAt, boolean dimmed) {
    int width = FINENESS * bar.width;
    int height = dimmed ? FINENESS * bar.height : 1;
    int blank = figure.style().blank().getRGB();
    BufferedImage ramp = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < width; x++) {
      int rgb = colourAt.applyAsInt((x + 0.5) / width);
      for (int y = 0; y < height; y++) {
        ramp.setRGB(x, y, SectionRaster.mixed(blank, rgb, 1.5 * (y + 1) / height));
      }
    }
    g.drawImage(ramp, bar.x, bar.y, bar.width, bar.height, null);
  }

  private void paintTicks(Rectangle bar, ColourScale colours) {
    FigureStyle style = figure.style();
    int line = style.lineHeight();
    int bottom = bar.y + bar.height;
    int free = bar.x - BETWEEN_BARS;
    for (double tick : ticks(colours, Math.max(3, bar.width / (3 * line)))) {
      int x = (int) (bar.x + colours.fraction(tick) * (bar.width - 1));
      g.setColor(style.faint());
      g.drawLine(x, bottom, x, bottom + 3);
      String number = Ticks.label(tick, 6);
      int width = g.getFontMetrics().stringWidth(number);
      int left = Math.max(bar.x - 4, Math.min(bar.x + bar.width + 4 - width, x - width / 2));
      if (left >= free) {
        g.setColor(style.ink());
        g.drawString(number, left, bottom + line);
        free = left + width + 5;
      }
    }
  }

  /** The first wording that has room, or else the last, cut short. */
  private void paintLabel(Rectangle bar, String... wordings) {
    String text =
        Stream.of(wordings)
            .filter(wording -> g.getFontMetrics().stringWidth(wording) <= bar.width)
            .findFirst()
            .orElse(wordings[wordings.length - 1]);
    g.setColor(figure.style().faint());
    double baseline = bar.getMaxY() + 2 * figure.style().lineHeight();
    Labels.centred(g, text, bar.getCenterX(), baseline, bar.width);
  }

  /** The title names the quantity too, so it is the unit that must not be cut off. */
  private static String unitIn(String label) {
    return label.replaceFirst(".* \\((.+)\\)$", "$1");
  }

  /** One mark alone gives no scale, and five parts always have two. */
  private static double[] ticks(ColourScale colours, int parts) {
    if (colours.kind() == Output.Scale.ANGLE && colours.low() == -180 && colours.high() == 180) {
      return new double[] {-180, -90, 0, 90, 180};
    }
    double[] ticks = Ticks.between(colours.low(), colours.high(), parts, 0);
    return ticks.length > 1 ? ticks : Ticks.between(colours.low(), colours.high(), 5, 0);
  }

  private void paintSwing(Section section, Rectangle bar) {
    Wiggles wiggles = new Wiggles(figure, section);
    String swing =
        section.valueLabel()
            + " "
            + Ticks.label(wiggles.fullSwing(), 3)
            + " reaches the next wiggle";
    String thinning = wiggles.stride() > 1 ? "One trace in " + wiggles.stride() : "Every trace";
    g.setColor(figure.style().faint());
    Labels.centred(g, thinning + ", peaks filled", bar.getCenterX(), bar.getMaxY(), bar.width);
    Labels.centred(
        g, swing, bar.getCenterX(), bar.getMaxY() + figure.style().lineHeight(), bar.width);
  }

  private void paintLegend(Section section, ColourScale colours, Rectangle bar) {
    FigureStyle style = figure.style();
    List<String> names = section.output().classes();
    if (names.isEmpty()) {
      int count = (int) Math.min(ColourMap.DISTINCT_COLOURS, colours.high()) + 1;
      names = IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }
    int rows = style.hasFullMargins() ? LEGEND_ROWS : LEGEND_ROWS - 1;
    int room = bar.width / ((names.size() + rows - 1) / rows);
    for (int value = 0; value < names.size(); value++) {
      int x = bar.x + value / rows * room;
      int y = bar.y + value % rows * style.lineHeight();
      g.setColor(colours.isBlank(value) ? style.blank() : new Color(colours.rgb(value)));
      g.fillRect(x, y, THICKNESS, THICKNESS);
      g.setColor(style.faint());
      g.drawRect(x, y, THICKNESS, THICKNESS);
      g.setColor(style.ink());
      Labels.left(g, names.get(value), x + THICKNESS + 6, y + THICKNESS, room - THICKNESS - 10);
    }
  }
}
