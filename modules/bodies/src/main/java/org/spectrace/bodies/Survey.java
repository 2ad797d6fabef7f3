package org.spectrace.bodies;

import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.GridFit;
import org.spectrace.core.model.Positions;

/**
 * A cube's grid, and where that lies on the ground.
 *
 * @param cube the grid
 * @param fit nothing where the traces have no coordinates
 */
public record Survey(CubeGeometry cube, Optional<GridFit> fit) {
  /** This visits every trace. */
  public static Survey of(CubeGeometry cube) {
    return new Survey(cube, GridFit.of(cube));
  }

  /** The area of a bin under a body, in square metres; nothing if neither source gives it. */
  public OptionalDouble binArea(Footprint body, Optional<BinSize> given) {
    Positions.Measure measure = cube.positions().measure();
    return given
        .map(size -> size.betweenInlines() * size.betweenCrosslines())
        .or(
            () ->
                fit.map(
                    grid ->
                        grid.binArea()
                            * measure.metresPerX(body.northingIn(grid))
                            * measure.metresPerY()))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** In X and Y, or in line numbers where there are none. */
  Geometry placed(Outline outline) {
    return fit.map(grid -> fromGrid(grid).transform(outline.onGrid(cube))).orElse(outline.shape());
  }

  /** From X and Y. */
  AffineTransformation toLines(GridFit grid) {
    try {
      return fromGrid(grid).getInverse().compose(Outline.toLines(cube));
    } catch (NoninvertibleTransformationException e) {
      throw new IllegalStateException("A fitted grid has bins with an area", e);
    }
  }

  private static AffineTransformation fromGrid(GridFit grid) {
    double[] m = grid.matrix();
    return new AffineTransformation(m[0], m[2], m[4], m[1], m[3], m[5]);
  }
}
