package org.spectrace.bodies;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.InputException;

/**
 * Where a body lies: any number of polygons, which may have holes. X is the crossline number and Y
 * the inline number, so an outline suits every map of its survey, with or without coordinates.
 */
public final class Outline {
  static final GeometryFactory SHAPES = new GeometryFactory();

  private final Geometry shape;

  /** Keeps only the polygons of a valid shape. */
  Outline(Geometry valid) {
    shape = SHAPES.createMultiPolygon(polygonsOf(valid).toArray(Polygon[]::new));
  }

  /**
   * A polygon, whose sides may cross.
   *
   * @param corners each an inline and a crossline number
   * @throws InputException if they enclose nothing
   */
  public static Outline ofCorners(List<double[]> corners) {
    if (corners.size() >= 3) {
      Coordinate[] ring = new Coordinate[corners.size() + 1];
      Arrays.setAll(
          ring,
          i ->
              new Coordinate(
                  corners.get(i % corners.size())[1], corners.get(i % corners.size())[0]));
      Outline outline = new Outline(GeometryFixer.fix(SHAPES.createPolygon(ring)));
      if (!outline.isEmpty()) {
        return outline;
      }
    }
    throw new InputException(
        "The corners enclose no area; give at least three that are not on one line.");
  }

  /** The bins of some traces. */
  public static Outline ofTraces(CubeGeometry cube, IntPredicate inside) {
    return new Outline(toLines(cube).transform(BinEdges.around(cube, inside)));
  }

  /**
   * Reads what {@link #toString} gave.
   *
   * @throws InputException if the text is damaged
   */
  public static Outline parse(String text) {
    try {
      Geometry shape = new WKTReader(SHAPES).read(text);
      if (shape instanceof Polygonal) {
        return new Outline(shape.isValid() ? shape : GeometryFixer.fix(shape));
      }
      throw new ParseException("Not polygons");
    } catch (ParseException | IllegalArgumentException e) {
      throw new InputException("The outline of a body is damaged; draw it again.", e);
    }
  }

  /** Whether it encloses nothing. */
  public boolean isEmpty() {
    return shape.isEmpty();
  }

  /** The number of separate polygons. */
  public int parts() {
    return shape.getNumGeometries();
  }

  /** What lies in either. */
  public Outline plus(Outline other) {
    return new Outline(OverlayNGRobust.overlay(shape, other.shape, OverlayNG.UNION));
  }

  /** What lies in this one and not in another. */
  public Outline minus(Outline other) {
    return new Outline(OverlayNGRobust.overlay(shape, other.shape, OverlayNG.DIFFERENCE));
  }

  /** This outline with its holes filled. */
  public Outline filled() {
    List<Geometry> shells =
        polygonsOf(shape).stream()
            .<Geometry>map(part -> SHAPES.createPolygon(part.getExteriorRing()))
            .toList();
    return shells.isEmpty() ? this : new Outline(OverlayNGRobust.union(shells));
  }

  /** Every closed ring, holes too, as pairs of a fractional column and row of a cube's grid. */
  public List<List<double[]>> rings(CubeGeometry cube) {
    return polygonsOf(onGrid(cube)).stream()
        .flatMap(part -> ringsOf(part).stream())
        .map(ring -> Stream.of(ring).map(at -> new double[] {at.x, at.y}).toList())
        .toList();
  }

  Geometry shape() {
    return shape;
  }

  /** X is the column and Y the row. */
  Geometry onGrid(CubeGeometry cube) {
    return AffineTransformation.translationInstance(
            -cube.crosslines().first(), -cube.inlines().first())
        .scale(1.0 / cube.crosslines().step(), 1.0 / cube.inlines().step())
        .transform(shape);
  }

  static AffineTransformation toLines(CubeGeometry cube) {
    return AffineTransformation.scaleInstance(cube.crosslines().step(), cube.inlines().step())
        .translate(cube.crosslines().first(), cube.inlines().first());
  }

  static List<Polygon> polygonsOf(Geometry shape) {
    List<?> found = PolygonExtracter.getPolygons(shape);
    return found.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  /** The shell anticlockwise, and then the holes clockwise. */
  static List<Coordinate[]> ringsOf(Polygon part) {
    Polygon turned = (Polygon) part.norm().reverse();
    return IntStream.rangeClosed(0, turned.getNumInteriorRing())
        .mapToObj(i -> i == 0 ? turned.getExteriorRing() : turned.getInteriorRingN(i - 1))
        .map(Geometry::getCoordinates)
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Outline outline && shape.equalsExact(outline.shape));
  }

  @Override
  public int hashCode() {
    return shape.hashCode();
  }

  /** As well-known text (WKT). */
  @Override
  public String toString() {
    return shape.toText();
  }
}
