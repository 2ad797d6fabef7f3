package org.spectrace.desktop.api.figure;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a region of a section into pixels. Where a pixel covers several samples their colours are
 * averaged, against moiré.
 */
final class SectionRaster {
  private static final int MOST_POINTS_PER_SIDE = 3;
  private static final int STRIPE_WIDTH = 4;

  /** The share of a strength's range above which nothing is dimmed. */
  static final double FULL_STRENGTH = 0.4;

  /** Gives the colour at a fractional sample of the loaded column, over the colour behind it. */
  private interface Shader {
    int rgb(double sample, int behind);
  }

  private final SectionFigure figure;
  private final List<TraceSampler> samplers = new ArrayList<>();
  private final Shader shader;

  SectionRaster(SectionFigure figure) {
    this.figure = figure;
    shader = shaderOf(figure.section());
  }

  /** A colour laid over another, both 0xRRGGBB. */
  static int mixed(int behind, int front, double opacity) {
    int share = Math.max(0, Math.min(256, (int) (256 * opacity + 0.5)));
    int redAndBlue = (front & 0xFF00FF) * share + (behind & 0xFF00FF) * (256 - share);
    int green = (front & 0xFF00) * share + (behind & 0xFF00) * (256 - share);
    return ((redAndBlue >>> 8) & 0xFF00FF) | ((green >>> 8) & 0xFF00);
  }

  BufferedImage render(int width, int height) {
    Region region = figure.region();
    int blank = figure.style().blank().getRGB();
    boolean hatched = figure.section().isBlend();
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
        for (TraceSampler sampler : samplers) {
          sampler.load(region.left() + (x * across + i + 0.5) * columnsPerPoint);
        }
        for (int y = 0; y < height; y++) {
          int behind = hatched ? hatch(x, y) : blank;
          for (int j = 0; j < down; j++) {
            int rgb = shader.rgb(region.top() + (y * down + j + 0.5) * samplesPerPoint, behind);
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

  /** The colours of a column's samples as 0xAARRGGBB, clear where nothing is drawn. */
  int[] colours(int column) {
    samplers.forEach(sampler -> sampler.load(column));
    int blank = figure.style().blank().getRGB();
    return IntStream.range(0, figure.section().down().count())
        .map(
            sample ->
                shader.rgb(sample, 0) == 0 && shader.rgb(sample, 0xFFFFFF) == 0xFFFFFF
                    ? 0
                    : 0xFF000000 | shader.rgb(sample, blank))
        .toArray();
  }

  /** Every plain colour is some mix of a blend's channels, so its holes are striped. */
  private static int hatch(int x, int y) {
    return (x + y) / STRIPE_WIDTH % 2 == 0 ? 0x5A5A5A : 0x969696;
  }

  private Shader shaderOf(Section section) {
    Composition composition = section.composition();
    if (composition instanceof Composition.Blended blended) {
      Shader colours = blend(blended);
      return blended.edges().map(edges -> darken(colours, edges)).orElse(colours);
    }
    if (composition instanceof Composition.Over over) {
      Shader top = shaderOf(over.top());
      Shader base = shaderOf(over.base());
      return (sample, behind) -> {
        int under = base.rgb(sample, behind);
        return mixed(under, top.rgb(sample, under), over.opacity());
      };
    }
    if (composition instanceof Composition.Dimmed dimmed) {
      return figure.drawing().dimming() ? dim(dimmed) : shaderOf(dimmed.shown());
    }
    if (figure.isWiggleOnly(section)) {
      int paper = figure.style().paper().getRGB();
      return (sample, behind) -> paper;
    }
    ColourScale colours = figure.coloursOf(section);
    TraceSampler values = samplerOf(section);
    return (sample, behind) -> {
      float value = values.valueAt(sample);
      return Float.isNaN(value) ? behind : colours.rgb(value);
    };
  }

  private Shader blend(Composition.Blended blended) {
    TraceSampler[] values =
        blended.channels().stream().map(this::samplerOf).toArray(TraceSampler[]::new);
    ColourScale[] scales =
        blended.channels().stream().map(figure::coloursOf).toArray(ColourScale[]::new);
    return (sample, behind) -> {
      double first = scales[0].fraction(values[0].valueAt(sample));
      double second = scales[1].fraction(values[1].valueAt(sample));
      double third = scales[2].fraction(values[2].valueAt(sample));
      return Double.isNaN(first + second + third)
          ? behind
          : blended.blend().rgb(first, second, third);
    };
  }

  private Shader darken(Shader colours, Section edges) {
    TraceSampler values = samplerOf(edges);
    ColourScale scale = figure.coloursOf(edges);
    return (sample, behind) -> {
      float value = values.valueAt(sample);
      int rgb = colours.rgb(sample, behind);
      return Float.isNaN(value) ? rgb : mixed(0, rgb, scale.fraction(value));
    };
  }

  private Shader dim(Composition.Dimmed dimmed) {
    Shader shown = shaderOf(dimmed.shown());
    TraceSampler strength = samplerOf(dimmed.strength());
    double full = dimmed.weights() ? 1 : FULL_STRENGTH * figure.coloursOf(dimmed.strength()).high();
    return (sample, behind) ->
        mixed(behind, shown.rgb(sample, behind), Math.abs(strength.valueAt(sample)) / full);
  }

  private TraceSampler samplerOf(Section section) {
    TraceSampler sampler =
        new TraceSampler(section, figure.coloursOf(section), figure.region(), figure.smooth());
    samplers.add(sampler);
    return sampler;
  }

  private int pointsPerPixel(double cellsPerPixel) {
    return figure.smooth() && TraceSampler.interpolates(figure.colours())
        ? (int) Math.max(1, Math.min(MOST_POINTS_PER_SIDE, Math.round(cellsPerPixel)))
        : 1;
  }
}
