package org.spectrace.geotiff;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.GridFit;
import org.spectrace.core.model.Horizon;

/** Writes the files with Java's image classes, which are loaded only when a GeoTIFF is written. */
final class TiffEncoder {
  private TiffEncoder() {}

  static void writeValues(HorizonMap map, GridFit fit, Optional<CoordinateSystem> system, Path file)
      throws IOException {
    Horizon horizon = map.horizon();
    boolean times = map.outputs().isEmpty();
    PixelGrid grid = PixelGrid.of(horizon.geometry(), fit);
    ColorModel floats =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_GRAY),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_FLOAT);
    WritableRaster pixels = floats.createCompatibleWritableRaster(grid.width(), grid.height());
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        int trace = grid.trace(x, y);
        double value = Double.NaN;
        if (trace != Geometry.NO_TRACE && !Double.isNaN(horizon.time(trace))) {
          value = times ? horizon.time(trace) : map.value(0, trace);
        }
        pixels.setSample(x, y, 0, Double.isFinite(value) ? value : Double.NaN);
      }
    }
    encode(
        new BufferedImage(floats, pixels, false, null),
        grid,
        system,
        GeoTags.band(times ? horizon.name() : map.outputs().get(0).name()),
        file);
  }

  static void writeColours(
      Geometry geometry,
      GridFit fit,
      IntUnaryOperator colourOfTrace,
      Optional<CoordinateSystem> system,
      Path file)
      throws IOException {
    PixelGrid grid = PixelGrid.of(geometry, fit);
    BufferedImage image =
        new BufferedImage(grid.width(), grid.height(), BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        int trace = grid.trace(x, y);
        image.setRGB(x, y, trace == Geometry.NO_TRACE ? 0 : colourOfTrace.applyAsInt(trace));
      }
    }
    encode(image, grid, system, List.of(), file);
  }

  private static void encode(
      BufferedImage image,
      PixelGrid grid,
      Optional<CoordinateSystem> system,
      List<TIFFField> more,
      Path file)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    try (OutputStream bytes = Files.newOutputStream(file);
        ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam how = writer.getDefaultWriteParam();
      how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      how.setCompressionType("ZLib");
      TIFFDirectory tags =
          TIFFDirectory.createFromMetadata(
              writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), how));
      GeoTags.placing(grid).forEach(tags::addTIFFField);
      system.ifPresent(named -> tags.addTIFFField(GeoTags.system(named, grid.cube().positions())));
      more.forEach(tags::addTIFFField);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, tags.getAsMetadata()), how);
    } finally {
      writer.dispose();
    }
  }
}
