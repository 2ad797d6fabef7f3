package org.spectrace.desktop.sheet;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.spectrace.desktop.api.view.Controls;

/** A sheet as it will be exported, on a darker desk. */
final class SheetPreview extends JComponent {
  private static final int MARGIN = 12;

  private @Nullable BufferedImage image;

  /** The most that a sheet can take here. */
  Dimension room() {
    return new Dimension(
        Math.max(1, getWidth() - 2 * MARGIN), Math.max(1, getHeight() - 2 * MARGIN));
  }

  /** The pixels of the screen to each of a layout's, when that fills the room. */
  double scaleFor(Dimension layout) {
    return fitting(layout.width, layout.height)
        * getGraphicsConfiguration().getDefaultTransform().getScaleX();
  }

  void show(Optional<BufferedImage> sheet) {
    image = sheet.orElse(null);
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(Controls.figureStyle().grid());
    g.fillRect(0, 0, getWidth(), getHeight());
    if (image != null) {
      double scale = fitting(image.getWidth(), image.getHeight());
      int width = (int) Math.round(scale * image.getWidth());
      int height = (int) Math.round(scale * image.getHeight());
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      g.drawImage(image, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, null);
    }
    g.dispose();
  }

  private double fitting(int width, int height) {
    return Math.min(room().getWidth() / width, room().getHeight() / height);
  }
}
