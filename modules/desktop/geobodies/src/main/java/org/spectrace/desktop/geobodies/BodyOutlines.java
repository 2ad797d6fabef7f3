package org.spectrace.desktop.geobodies;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.bodies.Outline;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;

/** Draws bodies on maps, and tints the lit region. */
@ServiceProvider(service = Overlay.class, position = 500)
public final class BodyOutlines implements Overlay {
  static final Color LIT = new Color(0xFF3B6B);

  private static final Point2D GAP = new Point2D.Double(Double.NaN, Double.NaN);

  @Override
  public List<Polyline> marks(DataSet data, Slice slice) {
    List<Polyline> lines = new ArrayList<>();
    if (slice.isMap() && slice.geometry() instanceof CubeGeometry cube) {
      for (Body body : Bodies.of(data).all()) {
        if (body.drawn()) {
          lines.add(
              new Polyline(
                  body.name(), points(body.outline(), cube), body.paint(), Polyline.Style.BOLD));
        }
      }
      BodyWork.of(data)
          .lit()
          .ifPresent(
              region ->
                  lines.add(new Polyline("", points(region, cube), LIT, Polyline.Style.FILLED)));
    }
    return lines;
  }

  /** The name goes right of the first point, so that is the longest ring's rightmost. */
  private static List<Point2D> points(Outline outline, CubeGeometry cube) {
    List<Point2D> points = new ArrayList<>();
    outline.rings(cube).stream()
        .sorted(Comparator.comparingInt(ring -> -ring.size()))
        .forEach(
            ring -> {
              int corners = ring.size() - 1;
              int start =
                  IntStream.range(0, corners)
                      .boxed()
                      .max(Comparator.comparingDouble(i -> ring.get(i)[0]))
                      .orElse(0);
              for (int i = 0; i <= corners; i++) {
                double[] at = ring.get((start + i) % corners);
                points.add(new Point2D.Double(at[0], cube.rows() - 1 - at[1]));
              }
              points.add(GAP);
            });
    return points;
  }
}
