package org.spectrace.desktop.workbench.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.openide.util.Lookup;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;

/**
 * Draws the modules' marks on the base map.
 *
 * @param toScreen from the plan's places to pixels
 */
record BaseMapMarks(Graphics2D g, SurveyPlan plan, AffineTransform toScreen) {
  private static final double RADIUS = 3.5;

  void paint(DataSet data) {
    Geometry geometry = plan.geometry();
    Slice top = Slice.along(geometry, new Surface.Flat(data.volume().sampling().start()));
    for (Overlay overlay : Lookup.getDefault().lookupAll(Overlay.class)) {
      if (data.shape().cube()) {
        // A map has its last inline at the top.
        paint(
            overlay,
            () -> overlay.marks(data, top),
            at -> plan.place(geometry.rows() - 1 - at.getY(), at.getX()));
      }
      if (plan.located()) {
        paint(overlay, () -> overlay.atCoordinates(data), at -> at);
      }
    }
  }

  private void paint(
      Overlay overlay, Supplier<List<? extends Mark>> marks, UnaryOperator<Point2D> inPlan) {
    UnaryOperator<Point2D> onScreen = at -> toScreen.transform(inPlan.apply(at), null);
    g.setStroke(new BasicStroke(1.2f));
    for (Mark mark : Dialogs.guarded(overlay, marks, List.of())) {
      if (mark instanceof Polyline line) {
        g.setColor(line.colour().darker());
        g.draw(line.shape(onScreen));
      } else if (mark instanceof Marker dot) {
        paint(dot, onScreen.apply(new Point2D.Double(dot.column(), dot.sample())));
      }
    }
  }

  private void paint(Marker marker, Point2D at) {
    Shape dot =
        new Ellipse2D.Double(at.getX() - RADIUS, at.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
    g.setColor(marker.colour());
    g.fill(dot);
    g.setColor(Controls.figureStyle().ink());
    g.draw(dot);
    g.drawString(marker.name(), (float) (at.getX() + 2 * RADIUS), (float) (at.getY() - RADIUS));
  }
}
