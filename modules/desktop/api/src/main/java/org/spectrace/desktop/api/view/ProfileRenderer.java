package org.spectrace.desktop.api.view;

import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;
import org.spectrace.core.step.Confidence;
import org.spectrace.desktop.api.figure.Section;

/** Draws a profile faintly where it is unsure, and a value between two blanks as a dot. */
final class ProfileRenderer extends XYLineAndShapeRenderer {
  private static final Shape DOT = new Ellipse2D.Double(-1.5, -1.5, 3, 3);

  private final List<Section> profiles;

  ProfileRenderer(List<Section> profiles) {
    super(true, false);
    this.profiles = List.copyOf(profiles);
  }

  /** An item's line comes from the item before it, so both must be sure. */
  @Override
  public Paint getItemPaint(int series, int item) {
    Paint paint = super.getItemPaint(series, item);
    boolean unsure =
        profiles.get(series).isUnsure(item, 0)
            || (has(series, item - 1) && profiles.get(series).isUnsure(item - 1, 0));
    return unsure && paint instanceof Color full
        ? new Color(full.getRed(), full.getGreen(), full.getBlue(), (int) (255 * Confidence.UNSURE))
        : paint;
  }

  @Override
  public boolean getItemShapeVisible(int series, int item) {
    return !has(series, item - 1) && !has(series, item + 1);
  }

  @Override
  public Shape getItemShape(int series, int item) {
    return DOT;
  }

  private boolean has(int series, int item) {
    XYDataset curves = getPlot().getDataset();
    return item >= 0
        && item < curves.getItemCount(series)
        && !Double.isNaN(curves.getYValue(series, item));
  }
}
