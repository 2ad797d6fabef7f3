package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The font and colours around a picture.
 *
 * @param font the font of labels
 * @param ink the colour of text
 * @param paper the colour behind it
 * @param margins how much stands above and below the picture
 * @param narrow whether the side gives up its title, and keeps only its numbers
 */
public record FigureStyle(Font font, Color ink, Color paper, Margins margins, boolean narrow) {
  /** How much stands above and below a picture. */
  public enum Margins {
    /** The heading, the axis with its title, and the key with its label. */
    FULL,
    /** The heading shares a line with the axis's title, and the key has only its unit. */
    SLIM,
    /** As slim, with no key. */
    NO_KEY
  }

  // In lines of text: the least sizes that leave the picture about two thirds of the figure.
  private static final int FULL_HEIGHT = 22;
  private static final int SLIM_HEIGHT = 11;
  private static final int FULL_WIDTH = 13;

  private static final int USUAL_FONT_SIZE = 12;

  /** A style with full margins. */
  public FigureStyle(Font font, Color ink, Color paper) {
    this(font, ink, paper, Margins.FULL, false);
  }

  /** This style with margins that leave most of a figure of some size to its picture. */
  public FigureStyle within(int width, int height) {
    int lines = height / lineHeight();
    Margins reduced = lines >= SLIM_HEIGHT ? Margins.SLIM : Margins.NO_KEY;
    return new FigureStyle(
        font,
        ink,
        paper,
        lines >= FULL_HEIGHT ? Margins.FULL : reduced,
        width < FULL_WIDTH * lineHeight());
  }

  boolean hasFullMargins() {
    return margins == Margins.FULL;
  }

  /** Dark on white, for a figure made with no desktop. */
  public static FigureStyle light() {
    return new FigureStyle(usualFont(), new Color(0x1A1A1A), Color.WHITE);
  }

  /** Light on dark, for a figure made with no desktop. */
  public static FigureStyle dark() {
    return new FigureStyle(usualFont(), new Color(0xDDDDDD), new Color(0x202226));
  }

  private static Font usualFont() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, USUAL_FONT_SIZE);
  }

  /** The font of headings. */
  public Font titleFont() {
    return font.deriveFont(Font.BOLD, font.getSize2D() + 1);
  }

  /** The colour of frames and lesser text. */
  public Color faint() {
    return mixed(0.6);
  }

  /** The colour of grid lines. */
  public Color grid() {
    return mixed(0.3);
  }

  /** The colour of places without a value. */
  public Color blank() {
    return mixed(0.09);
  }

  /** The height of a line of labels, in pixels. */
  public int lineHeight() {
    return Math.round(font.getSize2D() * 1.4f);
  }

  /** Text broken at its spaces into lines of at most so many pixels. */
  public List<String> wrapped(String text, int room) {
    FontRenderContext smooth = new FontRenderContext(null, true, false);
    List<String> lines = new ArrayList<>(List.of(""));
    for (String word : text.split("(?<= )", -1)) {
      String longer = lines.get(lines.size() - 1) + word;
      if (font.getStringBounds(longer, smooth).getWidth() > room
          && !longer.equals(word)
          && !word.isBlank()) {
        lines.add(word);
      } else {
        lines.set(lines.size() - 1, longer);
      }
    }
    return lines;
  }

  /** Sets the font, and smooth text and lines. */
  public void prepare(Graphics2D g) {
    g.setFont(font);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  private Color mixed(double share) {
    return new Color(
        (int) (paper.getRed() + share * (ink.getRed() - paper.getRed())),
        (int) (paper.getGreen() + share * (ink.getGreen() - paper.getGreen())),
        (int) (paper.getBlue() + share * (ink.getBlue() - paper.getBlue())));
  }
}
