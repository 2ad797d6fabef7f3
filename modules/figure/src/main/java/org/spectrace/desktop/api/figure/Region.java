package org.spectrace.desktop.api.figure;

import org.spectrace.core.model.Span;

/**
 * A rectangle on a section, in columns and samples counted from 0. A cell reaches half a unit
 * either side of its index.
 *
 * @param left the least column
 * @param right the greatest column
 * @param top the least sample
 * @param bottom the greatest sample
 */
public record Region(double left, double right, double top, double bottom) {
  /** The region that whole cells fill. */
  public static Region covering(Span columns, Span samples) {
    return new Region(
        columns.from() - 0.5, columns.to() - 0.5, samples.from() - 0.5, samples.to() - 0.5);
  }

  /** The number of columns across. */
  public double width() {
    return right - left;
  }

  /** The number of samples down. */
  public double height() {
    return bottom - top;
  }

  /** This region in another place. */
  public Region moved(double columns, double samples) {
    return new Region(left + columns, right + columns, top + samples, bottom + samples);
  }
}
