package org.spectrace.desktop.api.figure;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Staging;

/** Writes pictures as PNG files. */
public final class Png {
  private Png() {}

  /** Writes the destination's one file, whole or not at all. */
  public static void write(BufferedImage image, Destination destination) {
    try (Staging staging = Staging.begin(destination)) {
      try (OutputStream file = Files.newOutputStream(staging.path(0));
          ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
        ImageIO.write(image, "png", out);
      }
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }
}
