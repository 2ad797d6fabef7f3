package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;

/**
 * The font and colours around a picture.
 *
 * @param font the font of labels
 * @param ink the colour of text
 * @param paper the colour behind it
 */
public record FigureStyle(Font font, Color ink, Color paper) {
  private static final int USUAL_FONT_SIZE = 12;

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
