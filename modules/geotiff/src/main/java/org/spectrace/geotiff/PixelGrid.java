package org.spectrace.geotiff;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.GridFit;

/**
 * A cube's bins as the pixels of an image, one for one. Of the eight ways to lay them out it is the
 * one nearest to north up, so that a program that ignores the rotation shows no mirror image.
 *
 * @param toBin from a place in the image, in pixels from its top left corner, to column and row
 * @param toMap from the same to X and Y
 */
record PixelGrid(
    Geometry cube, int width, int height, AffineTransform toBin, AffineTransform toMap) {
  /** A rotation that moves no corner by this share of a bin is only the rounding of coordinates. */
  private static final double UNNOTICED = 0.01;

  static PixelGrid of(Geometry cube, GridFit fit) {
    return IntStream.range(0, 8)
        .mapToObj(way -> laidOut(cube, fit, way >= 4, way % 4 >= 2, way % 2 == 1))
        .max(Comparator.comparingDouble(PixelGrid::uprightness))
        .orElseThrow();
  }

  private static PixelGrid laidOut(
      Geometry cube, GridFit fit, boolean transposed, boolean columnsFall, boolean rowsFall) {
    AffineTransform toBin =
        new AffineTransform(
            columnsFall ? -1 : 1,
            0,
            0,
            rowsFall ? -1 : 1,
            (columnsFall ? cube.columns() : 0) - 0.5,
            (rowsFall ? cube.rows() : 0) - 0.5);
    if (transposed) {
      toBin.concatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
    }
    AffineTransform toMap = new AffineTransform(fit.matrix());
    toMap.concatenate(toBin);
    return transposed
        ? new PixelGrid(cube, cube.rows(), cube.columns(), toBin, toMap)
        : new PixelGrid(cube, cube.columns(), cube.rows(), toBin, toMap);
  }

  /** The trace in a pixel, or {@link Geometry#NO_TRACE}. */
  int trace(int x, int y) {
    Point2D bin = toBin.transform(new Point2D.Double(x + 0.5, y + 0.5), null);
    return cube.traceAt((int) Math.round(bin.getY()), (int) Math.round(bin.getX()));
  }

  boolean isNorthUp() {
    return Math.abs(toMap.getShearX()) * height < UNNOTICED * toMap.getScaleX()
        && Math.abs(toMap.getShearY()) * width < UNNOTICED * -toMap.getScaleY();
  }

  /** It is 2 where rows of pixels run due east and columns due south. */
  private double uprightness() {
    return toMap.getScaleX() / Math.hypot(toMap.getScaleX(), toMap.getShearY())
        - toMap.getScaleY() / Math.hypot(toMap.getShearX(), toMap.getScaleY());
  }
}
