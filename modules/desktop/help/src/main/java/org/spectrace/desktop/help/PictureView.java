package org.spectrace.desktop.help;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import javax.swing.ImageIcon;
import javax.swing.text.Element;
import javax.swing.text.Position;
import javax.swing.text.View;
import javax.swing.text.html.HTML;

/** A picture, reduced to fit. Swing's own view drops pixels, which makes lettering unreadable. */
final class PictureView extends View {
  private final int width;
  private final int height;
  private Image picture;

  PictureView(Element element, int widest) {
    super(element);
    ImageIcon file =
        new ImageIcon(String.valueOf(element.getAttributes().getAttribute(HTML.Attribute.SRC)));
    picture = file.getImage();
    int fullWidth = Math.max(1, file.getIconWidth());
    width = Math.max(1, Math.min(widest, fullWidth));
    height = Math.max(1, file.getIconHeight() * width / fullWidth);
  }

  @Override
  public float getPreferredSpan(int axis) {
    return axis == X_AXIS ? width : height;
  }

  @Override
  public void paint(Graphics g, Shape allocation) {
    int pixels = (int) Math.ceil(width * ((Graphics2D) g).getTransform().getScaleX());
    // Interpolation sees every pixel only while a step at most halves the size.
    while (picture.getWidth(null) > pixels) {
      picture = reduced(Math.max(pixels, picture.getWidth(null) / 2));
    }
    Rectangle area = allocation.getBounds();
    g.drawImage(picture, area.x, area.y, width, height, null);
  }

  private Image reduced(int columns) {
    int rows = Math.max(1, columns * height / width);
    BufferedImage smaller = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = smaller.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(picture, 0, 0, columns, rows, null);
    g.dispose();
    return smaller;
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
