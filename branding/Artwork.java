import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** Draws the icons and the splash. Run {@code java Artwork.java} here; the lettering is in Lato. */
public final class Artwork {
  private static final String FOLDER = "src/main/resources/org/netbeans/core/startup/";
  private static final Color NIGHT = new Color(0x0B1430);
  private static final Color DUSK = new Color(0x1C2F5E);
  private static final Color[] SPECTRUM = {
    new Color(0xFF4D6D), new Color(0xFFC94A), new Color(0x3DDC97), new Color(0x38A8FF)
  };

  public static void main(String[] args) throws IOException {
    // The platform asks for some of these as .gif, but reads any format; PNG has transparency.
    writeIcon("frame_spectrace.gif", 16);
    writeIcon("frame32_spectrace.gif", 32);
    writeIcon("frame48_spectrace.gif", 48);
    for (int size : new int[] {256, 512, 1024}) {
      writeIcon("frame" + size + "_spectrace.png", size);
    }
    write("splash_spectrace.gif", 560, 320, Artwork::splash);
  }

  private static void writeIcon(String name, int size) throws IOException {
    write(
        name,
        size,
        size,
        g -> {
          g.scale(size / 100.0, size / 100.0);
          icon(g, size);
        });
  }

  /** A Ricker wavelet over the bars of a spectrum, on a tile 100 units wide. */
  private static void icon(Graphics2D g, int pixels) {
    g.setPaint(new GradientPaint(0, 0, DUSK, 0, 100, NIGHT));
    g.fill(new RoundRectangle2D.Double(2, 2, 96, 96, 42, 42));
    g.setPaint(spectrum(16, 84));
    if (pixels < 32) {
      g.fill(new Rectangle2D.Double(12.5, 75, 75, 12.5));
    } else {
      for (int bar = 0; bar < 7; bar++) {
        double frequency = (bar + 1.3) / 3.4;
        double height = 5 + 17 * frequency * frequency * Math.exp(1 - frequency * frequency);
        g.fill(new RoundRectangle2D.Double(16 + 10 * bar, 87 - height, 8, height, 4, 4));
      }
    }
    Path2D wavelet = new Path2D.Double();
    wavelet.moveTo(15, 44);
    for (double x = 15; x <= 85; x += 0.25) {
      wavelet.lineTo(x, 44 - 29 * ricker((x - 50) / 11.5));
    }
    g.setColor(Color.WHITE);
    g.setStroke(
        new BasicStroke(pixels < 32 ? 9 : 6, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(wavelet);
  }

  /** The name over a wedge of seismic traces, whose colour rises in frequency as the bed thins. */
  private static void splash(Graphics2D g) {
    g.setPaint(new GradientPaint(0, 0, DUSK, 0, 320, NIGHT));
    g.fillRect(0, 0, 560, 320);
    g.setPaint(spectrum(32, 528));
    g.setStroke(new BasicStroke(0.9f));
    for (int x = 34; x <= 524; x += 10) {
      double thickness = 5 + 62 * (524 - x) / 490.0;
      Path2D trace = new Path2D.Double();
      trace.moveTo(x, 150);
      for (double y = 150; y <= 280; y += 0.5) {
        trace.lineTo(x + 9 * (ricker((y - 182) / 9) - ricker((y - 182 - thickness) / 9)), y);
      }
      g.draw(trace);
      g.setClip(x, 150, 20, 130);
      g.fill(trace);
      g.setClip(null);
    }
    g.setColor(Color.WHITE);
    g.setFont(new Font("Lato", Font.BOLD, 50));
    g.drawString("Spectrace", 134, 82);
    g.setColor(new Color(0xA9B7D0));
    g.setFont(new Font("Lato", Font.PLAIN, 17));
    g.drawString("Spectral analysis of seismic data", 137, 113);
    g.translate(30, 34);
    g.scale(0.88, 0.88);
    icon(g, 88);
  }

  private static double ricker(double t) {
    return (1 - 2 * t * t) * Math.exp(-t * t);
  }

  private static Paint spectrum(float left, float right) {
    return new LinearGradientPaint(left, 0, right, 0, new float[] {0, 0.35f, 0.65f, 1}, SPECTRUM);
  }

  private static void write(String name, int width, int height, Consumer<Graphics2D> painter)
      throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    painter.accept(g);
    g.dispose();
    ImageIO.write(image, "png", new File(FOLDER + name));
  }
}
