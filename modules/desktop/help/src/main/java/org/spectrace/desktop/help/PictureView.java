package org.spectrace.desktop.help;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Shape;
import javax.swing.ImageIcon;
import javax.swing.text.Element;
import javax.swing.text.Position;
import javax.swing.text.View;
import javax.swing.text.html.HTML;

/** A picture, reduced to fit. Swing's own view drops pixels, which makes lettering unreadable. */
final class PictureView extends View {
  private final Image picture;
  private final int width;
  private final int height;
  private ImageIcon reduced;

  PictureView(Element element, int widest) {
    super(element);
    reduced =
        new ImageIcon(String.valueOf(element.getAttributes().getAttribute(HTML.Attribute.SRC)));
    picture = reduced.getImage();
    int fullWidth = Math.max(1, reduced.getIconWidth());
    width = Math.max(1, Math.min(widest, fullWidth));
    height = Math.max(1, reduced.getIconHeight() * width / fullWidth);
  }

  @Override
  public float getPreferredSpan(int axis) {
    return axis == X_AXIS ? width : height;
  }

  @Override
  public void paint(Graphics g, Shape allocation) {
    int pixels = (int) Math.ceil(width * ((Graphics2D) g).getTransform().getScaleX());
    if (reduced.getIconWidth() > pixels) {
      reduced = new ImageIcon(picture.getScaledInstance(pixels, -1, Image.SCALE_AREA_AVERAGING));
    }
    Rectangle area = allocation.getBounds();
    g.drawImage(reduced.getImage(), area.x, area.y, width, height, null);
  }

  @Override
  public Shape modelToView(int offset, Shape allocation, Position.Bias bias) {
    return allocation.getBounds();
  }

  @Override
  public int viewToModel(float x, float y, Shape allocation, Position.Bias[] bias) {
    bias[0] = Position.Bias.Forward;
    return getStartOffset();
  }
}
