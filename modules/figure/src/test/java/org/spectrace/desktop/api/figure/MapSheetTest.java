package org.spectrace.desktop.api.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

/** Measures the drawn sheet, as a reader would with a ruler. */
class MapSheetTest {
  private static final int ROWS = 30;
  private static final int COLUMNS = 50;
  private static final Output OUTPUT =
      new Output("a", "A", Unit.NONE, Output.Scale.MAGNITUDE, List.of());

  /** Metres east and north of the first trace: bins of 12.5 m along a row, turned by an angle. */
  private static Point2D ground(double degrees, double perRow, int row, int column) {
    double turn = Math.toRadians(degrees);
    return new Point2D.Double(
        12.5 * column * Math.cos(turn) - perRow * row * Math.sin(turn),
        12.5 * column * Math.sin(turn) + perRow * row * Math.cos(turn));
  }

  @ParameterizedTest
  @CsvSource({
    "33,25,METRES,500",
    "-110,-25,METRES,500",
    "33,-37.5,FEET,609.6",
    "70,25,DEGREES,500"
  })
  void northIsUpAndAMetreIsAsLongEverywhereAsOnTheScaleBar(
      double degrees, double perRow, Positions.Measure measure, double barMetres) {
    IntFunction<Point2D> at = trace -> ground(degrees, perRow, trace / COLUMNS, trace % COLUMNS);
    CubeGeometry cube =
        CubeGeometry.regular(
            new Axis(100, 2, ROWS),
            new Axis(7, 3, COLUMNS),
            Positions.of(
                trace -> 5 + at.apply(trace).getX() / measure.metresPerX(60),
                trace -> 60 + at.apply(trace).getY() / measure.metresPerY(),
                measure));
    int[] traces = {3 * COLUMNS + 4, 5 * COLUMNS + 45, 27 * COLUMNS + 20};
    Section[] channels = new Section[3];
    Arrays.setAll(
        channels,
        i -> Section.mapOf(OUTPUT, Domain.TIME, cube, trace -> trace == traces[i] ? 1 : 0));
    MapSheet sheet = sheetOf(Section.blend(Blend.RGB, channels[0], channels[1], channels[2]), cube);
    BufferedImage image = sheet.toImage(1);
    Rectangle plot = sheet.frame().plot();

    Point2D red = middleOf(image, plot, 0xFF0000);
    Point2D green = middleOf(image, plot, 0x00FF00);
    double perMetre = red.distance(green) / at.apply(traces[0]).distance(at.apply(traces[1]));
    for (int i = 1; i < 3; i++) {
      Point2D seen = middleOf(image, plot, 0xFF0000 >> 8 * i);
      assertThat(seen.getX() - red.getX())
          .isCloseTo(
              perMetre * (at.apply(traces[i]).getX() - at.apply(traces[0]).getX()), within(1.0));
      assertThat(red.getY() - seen.getY())
          .isCloseTo(
              perMetre * (at.apply(traces[i]).getY() - at.apply(traces[0]).getY()), within(1.0));
    }
    // The bar may be any of the round lengths.
    assertThat(barLength(image, plot) / perMetre / barMetres)
        .satisfies(
            share ->
                assertThat(DoubleStream.of(0.2, 0.25, 0.4, 0.5, 1))
                    .anyMatch(round -> Math.abs(share / round - 1) < 0.02));

    Marker well =
        new Marker("", cube.positions().x(traces[1]), cube.positions().y(traces[1]), Color.MAGENTA);
    BufferedImage marked = sheet.withMarks(sheet.placing().onMap(List.of(well))).toImage(1);
    assertThat(middleOf(marked, plot, 0xFF00FF).distance(green)).isLessThan(1);
  }

  @Test
  void aBlendsColoursAreClearOnlyWhereItHasNoValue() {
    CubeGeometry cube =
        CubeGeometry.regular(new Axis(1, 1, 2), new Axis(1, 1, 2), Positions.UNKNOWN);
    double[][] values = {{10, 0, 10, Double.NaN}, {2, 0, 10, 1}, {0, 0, 10, 1}};
    List<Section> channels =
        Arrays.stream(values)
            .map(
                own ->
                    Section.mapOf(OUTPUT, Domain.TIME, cube, trace -> own[trace])
                        .withRange(new ColourRange(0, 10)))
            .toList();
    MapSheet sheet =
        sheetOf(Section.blend(Blend.RGB, channels.get(0), channels.get(1), channels.get(2)), cube);
    assertThat(IntStream.range(0, 4).map(sheet.figure().colourOfTrace(cube)))
        .containsExactly(0xFFFF3300, 0xFF000000, 0xFFFFFFFF, 0);
    assertThat(sheet.placing().isLocated()).isFalse();
  }

  private static MapSheet sheetOf(Section map, CubeGeometry cube) {
    Display display = new Display(() -> {});
    display.setSmooth(false);
    Region whole = Region.covering(new Span(0, cube.columns()), new Span(0, cube.rows()));
    return new MapSheet(
        display.figure(map, whole, FigureStyle.light(), 900, 800),
        MapPlacing.of(cube),
        Optional.empty(),
        List.of());
  }

  private static Point2D middleOf(BufferedImage image, Rectangle plot, int rgb) {
    double x = 0;
    double y = 0;
    int count = 0;
    for (int across = plot.x; across < plot.getMaxX(); across++) {
      for (int down = plot.y; down < plot.getMaxY(); down++) {
        if ((image.getRGB(across, down) & 0x808080) == (rgb & 0x808080)) {
          x += across;
          y += down;
          count++;
        }
      }
    }
    assertThat(count).isPositive();
    return new Point2D.Double(x / count, y / count);
  }

  /** The longest dark run that starts under the frame's left corner. */
  private static int barLength(BufferedImage image, Rectangle plot) {
    return IntStream.range(plot.y + plot.height + 2, image.getHeight())
        .map(
            y ->
                (int)
                    IntStream.range(plot.x, image.getWidth())
                        .takeWhile(x -> (image.getRGB(x, y) & 0xFF) < 128)
                        .count())
        .max()
        .orElseThrow();
  }
}
