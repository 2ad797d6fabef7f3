package org.spectrace.desktop.api.view;

import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.SectionFigure;

/**
 * What the left button does on the sections of a {@link Viewport}, whichever viewer made them. A
 * click still picks, and Shift, the wheel and the other buttons keep their meanings. Positions
 * count columns and samples from 0.
 */
public interface SectionTool {
  /** Whether a drag draws a box, and does not pan or select. */
  boolean drawsBoxes();

  /** Hears of a single click. */
  void clicked(int column, double sample);

  /** The same, with the picture that was clicked. By default the picture is passed over. */
  default void clicked(SectionFigure picture, int column, double sample) {
    clicked(column, sample);
  }

  /** Hears of a box. */
  void boxed(Region box);

  /**
   * Hears of a double click, after its first click. It says whether it used it, or the view shows
   * all.
   */
  default boolean doubleClicked() {
    return false;
  }
}
