package org.spectrace.desktop.kit;

import java.awt.Dimension;
import java.util.Optional;

/**
 * The size of an exported figure. The pictures are laid out again for it, so that text stays
 * legible.
 */
public enum FigureSize {
  SCREEN("As on screen, twice as fine", 0, 0, 2),
  SLIDE("Slide, 1920 × 1080", 1280, 720, 1.5),
  PAGE("A4 landscape at 300 dpi, 3508 × 2480", 877, 620, 4),
  UPRIGHT_PAGE("A4 portrait at 300 dpi, 2480 × 3508", 620, 877, 4),
  COLUMN("Journal column at 300 dpi, 1004 × 1300", 502, 650, 2);

  private final String title;
  private final int width;
  private final int height;
  private final double scale;

  FigureSize(String title, int width, int height, double scale) {
    this.title = title;
    this.width = width;
    this.height = height;
    this.scale = scale;
  }

  /** The whole figure before scaling; nothing where it follows the screen. */
  public Optional<Dimension> layout() {
    return this == SCREEN ? Optional.empty() : Optional.of(new Dimension(width, height));
  }

  /** Pixels of the image to each of the layout's. */
  public double scale() {
    return scale;
  }

  @Override
  public String toString() {
    return title;
  }
}
