package org.spectrace.desktop.model;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.function.DoubleUnaryOperator;

/** A narrow picture beside the time-frequency panel and level with it, such as a well's logs. */
public interface SideTrack {
  /** What it shows, in a few words. */
  String title();

  /** The width that it needs, in pixels. */
  int width();

  /**
   * Paints it, with the font and the smoothing of figures already set.
   *
   * @param plot the part that is level with the panel's picture; headings go above and below it
   * @param yOfSample the pixel at which a fractional sample lies
   */
  void paint(Graphics2D g, Rectangle plot, DoubleUnaryOperator yOfSample);
}
