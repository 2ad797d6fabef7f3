package org.spectrace.desktop.api.figure;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.spectrace.core.step.Output;

/**
 * Turns a region of a section into pixels. Magnified values are interpolated, except angles and
 * classes. Where a pixel covers several samples their colours are averaged, against moiré.
 */
final class SectionRaster {
  private static final int MOST_POINTS_PER_SIDE = 3;

  private final Section section;
  private final ColourScale colours;
  private final Region region;
  private final boolean smooth;
  private final int blank;
  private final float[] trace;

  SectionRaster(SectionFigure figure) {
    section = figure.section();
    colours = figure.colours();
    region = figure.region();
    smooth =
        figure.smooth()
            && colours.kind() != Output.Scale.ANGLE
            && colours.kind() != Output.Scale.CLASSES;
    blank = figure.style().blank().getRGB();
    trace = new float[section.down().count()];
  }

  BufferedImage render(int width, int height) {
    int across = pointsPerPixel(region.width() / width);
    int down = pointsPerPixel(region.height() / height);
    int points = across * down;
    double columnsPerPoint = region.width() / (width * across);
    double samplesPerPoint = region.height() / (height * down);
    int[] pixels = new int[width * height];
    int[] redAndBlue = new int[height];
    int[] green = new int[height];
    for (int x = 0; x < width; x++) {
      Arrays.fill(redAndBlue, 0);
      Arrays.fill(green, 0);
      for (int i = 0; i < across; i++) {
        loadTrace(region.left() + (x * across + i + 0.5) * columnsPerPoint);
        for (int y = 0; y < height; y++) {
          for (int j = 0; j < down; j++) {
            float value = valueAt(region.top() + (y * down + j + 0.5) * samplesPerPoint);
            int rgb = Float.isNaN(value) ? blank : colours.rgb(value);
            redAndBlue[y] += rgb & 0xFF00FF;
            green[y] += (rgb >> 8) & 0xFF;
          }
        }
      }
      for (int y = 0; y < height; y++) {
        int red = (redAndBlue[y] >> 16) / points;
        int blue = (redAndBlue[y] & 0xFFFF) / points;
        pixels[y * width + x] = (red << 16) | ((green[y] / points) << 8) | blue;
      }
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  private int pointsPerPixel(double cellsPerPixel) {
    return smooth
        ? (int) Math.max(1, Math.min(MOST_POINTS_PER_SIDE, Math.round(cellsPerPixel)))
        : 1;
  }

  /** Fills the part of the trace in sight at a fractional column, with NaN for blanks. */
  private void loadTrace(double column) {
    int last = section.across().count() - 1;
    int near = clamp((int) Math.round(column), last);
    int far = clamp(column < near ? near - 1 : near + 1, last);
    float weight = smooth ? (float) Math.min(0.5, Math.abs(column - near)) : 0;
    int end = clamp((int) region.bottom() + 3, trace.length - 1);
    for (int sample = clamp((int) region.top() - 2, end); sample <= end; sample++) {
      float value = section.value(near, sample);
      float other = section.value(far, sample);
      if (colours.isBlank(value)) {
        trace[sample] = Float.NaN;
      } else {
        trace[sample] = colours.isBlank(other) ? value : (1 - weight) * value + weight * other;
      }
    }
  }

  /** A wavelet follows a Catmull-Rom curve; other values, which may jump, a straight line. */
  private float valueAt(double sample) {
    int above = (int) Math.floor(sample);
    float t = (float) (sample - above);
    float b = at(above);
    float c = at(above + 1);
    float value = smooth ? b + t * (c - b) : Float.NaN;
    if (smooth && colours.kind() == Output.Scale.SIGNED) {
      float bendAbove = at(above - 1) - 2 * b + c;
      float bendBelow = b - 2 * c + at(above + 2);
      value -= 0.5f * t * (1 - t) * ((1 - t) * bendAbove + t * bendBelow);
    }
    if (Float.isNaN(value)) {
      return t < 0.5f ? b : c;
    }
    return value;
  }

  private float at(int sample) {
    return trace[clamp(sample, trace.length - 1)];
  }

  private static int clamp(int index, int last) {
    return Math.max(0, Math.min(last, index));
  }
}
