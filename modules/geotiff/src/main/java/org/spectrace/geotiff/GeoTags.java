package org.spectrace.geotiff;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.List;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.model.Positions;

/** The tags of the OGC GeoTIFF standard that place an image, and two of GDAL's own. */
final class GeoTags {
  private static final char MODEL_TYPE = 1024;
  private static final char RASTER_TYPE = 1025;
  private static final char GEOGRAPHIC_SYSTEM = 2048;
  private static final char PROJECTED_SYSTEM = 3072;
  private static final char PROJECTED = 1;
  private static final char GEOGRAPHIC = 2;
  private static final char PIXEL_IS_AREA = 1;
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;

  private GeoTags() {}

  /** More programs read a tie point and a scale, so the matrix is only for a rotated survey. */
  static List<TIFFField> placing(PixelGrid grid) {
    AffineTransform m = grid.toMap();
    if (grid.isNorthUp()) {
      return List.of(
          numbers(
              GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE, new double[] {m.getScaleX(), -m.getScaleY(), 0}),
          numbers(
              GeoTIFFTagSet.TAG_MODEL_TIE_POINT,
              new double[] {0, 0, 0, m.getTranslateX(), m.getTranslateY(), 0}));
    }
    double[][] rows = {
      {m.getScaleX(), m.getShearX(), 0, m.getTranslateX()},
      {m.getShearY(), m.getScaleY(), 0, m.getTranslateY()},
      {0, 0, 0, 0},
      {0, 0, 0, 1}
    };
    return List.of(
        numbers(
            GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION,
            Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray()));
  }

  /** A header with the version and the count of keys, then four unsigned shorts for each key. */
  static TIFFField system(CoordinateSystem system, Positions positions) {
    boolean geographic = system.isGeographic(positions);
    char[] keys = {
      1,
      1,
      0,
      3,
      MODEL_TYPE,
      0,
      1,
      geographic ? GEOGRAPHIC : PROJECTED,
      RASTER_TYPE,
      0,
      1,
      PIXEL_IS_AREA,
      geographic ? GEOGRAPHIC_SYSTEM : PROJECTED_SYSTEM,
      0,
      1,
      (char) system.epsg()
    };
    return field(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY, TIFFTag.TIFF_SHORT, keys.length, keys);
  }

  /** Names the one band, and declares NaN as its no-data value. */
  static List<TIFFField> band(String name) {
    return List.of(
        text(GDAL_NO_DATA, "nan"),
        text(
            GDAL_METADATA,
            "<GDALMetadata><Item name=\"DESCRIPTION\" sample=\"0\" role=\"description\">"
                + name.replaceAll("[^\\w .-]", "_")
                + "</Item></GDALMetadata>"));
  }

  private static TIFFField numbers(int tag, double[] values) {
    return field(tag, TIFFTag.TIFF_DOUBLE, values.length, values);
  }

  private static TIFFField text(int tag, String ascii) {
    return field(tag, TIFFTag.TIFF_ASCII, 1, new String[] {ascii});
  }

  private static TIFFField field(int tag, int type, int count, Object data) {
    return new TIFFField(new TIFFTag("Tag" + tag, tag, 1 << type), type, count, data);
  }
}
