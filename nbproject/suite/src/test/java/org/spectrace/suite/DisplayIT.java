package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drawing choices and the theme, as an exported figure shows them. */
class DisplayIT {
  @Test
  void theExportedFigureFollowsTheChoices(@TempDir Path folder) throws Exception {
    try (RunningDesktop desktop = new RunningDesktop(folder.resolve("user"))) {
      BufferedImage dimmed = export(desktop, folder.resolve("dimmed.png"));
      assertThat(new Color(dimmed.getRGB(0, 0))).isEqualTo(Color.WHITE);
      assertThat(colouredPixels(dimmed, 0)).isPositive();

      desktop.menu("View", "Display", "Dim Where Weak");
      desktop.menu("View", "Display", "Wiggle");
      BufferedImage plain = export(desktop, folder.resolve("plain.png"));
      assertThat(colouredPixels(plain, 0)).as("the input, as wiggles").isZero();
      assertThat(colouredPixels(plain, 1)).isGreaterThan(colouredPixels(dimmed, 1));

      desktop.menu("View", "Dark Theme");
      BufferedImage dark = export(desktop, folder.resolve("dark.png"));
      assertThat(new Color(dark.getRGB(0, 0)).getRed()).isLessThan(100);

      // Asked for while the picture is out of date, the figure is of the new one.
      desktop.send("busy", "Peak Frequency");
      desktop.menu("File", "Export Figure…");
      desktop.send("status", "once the picture is computed");
      desktop.enter("stft --window", "400");
      Path late = folder.resolve("late.png");
      desktop.choose(late);
      RunningDesktop.await(() -> Files.exists(late));
      assertThat(colouredPixels(ImageIO.read(late.toFile()), 1))
          .isPositive()
          .isNotEqualTo(colouredPixels(dark, 1));
    }
  }

  private static BufferedImage export(RunningDesktop desktop, Path file) throws Exception {
    desktop.trace("Input", 0);
    desktop.trace("Peak Frequency", 0);
    desktop.menu("File", "Export Figure…");
    desktop.choose(file);
    RunningDesktop.await(() -> Files.exists(file));
    return ImageIO.read(file.toFile());
  }

  /** The pixels far from grey in the left (0) or right (1) half. */
  private static long colouredPixels(BufferedImage image, int half) {
    int width = image.getWidth() / 2;
    return Arrays.stream(image.getRGB(half * width, 0, width, image.getHeight(), null, 0, width))
        .mapToObj(Color::new)
        .filter(colour -> Math.abs(colour.getRed() - colour.getBlue()) > 40)
        .count();
  }
}
