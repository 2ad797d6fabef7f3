package org.spectrace.desktop.api.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Output;

class MapFigureTest {
  private static final int SIDE = 20;
  private static final Region WHOLE = Region.covering(new Span(0, SIDE), new Span(0, SIDE));

  private final AtomicInteger changes = new AtomicInteger();
  private final Display display = new Display(changes::incrementAndGet);

  private static Section map(IntToDoubleFunction valueOnTrace) {
    int[] inlines = IntStream.range(0, SIDE * SIDE).map(trace -> trace / SIDE).toArray();
    int[] crosslines = IntStream.range(0, SIDE * SIDE).map(trace -> trace % SIDE).toArray();
    return SectionBuilder.map(
        Output.SEISMIC,
        Domain.TIME,
        new CubeGeometry(inlines, crosslines, Positions.UNKNOWN),
        valueOnTrace);
  }

  private static Polyline line(Polyline.Style style, double... places) {
    List<Point2D> points =
        IntStream.range(0, places.length / 2)
            .<Point2D>mapToObj(i -> new Point2D.Double(places[2 * i], places[2 * i + 1]))
            .toList();
    return new Polyline("", points, Color.GREEN, style);
  }

  private SectionFigure figureOf(Section section) {
    return display.figure(section, WHOLE, FigureStyle.light(), 500, 500);
  }

  private static Color colourAt(SectionFigure figure, double column, double sample) {
    return new Color(figure.toImage(1).getRGB((int) figure.x(column), (int) figure.y(sample)));
  }

  @Test
  void aMapOfOneSignSpansItsOwnValuesInSequentialColours() {
    display.setClip(100);

    assertThat(display.colours(map(trace -> 600 + trace)))
        .isEqualTo(new ColourScale(Output.Scale.SIGNED, ColourMap.LAGOON, 600, 999));
    assertThat(display.colours(map(trace -> -600 - trace)).range())
        .isEqualTo(new ColourRange(-999, -600));
    assertThat(display.colours(map(trace -> trace - 99)))
        .isEqualTo(new ColourScale(Output.Scale.SIGNED, ColourMap.BLUE_WHITE_RED, -300, 300));
  }

  @Test
  void aHeldRangeKeepsItsColours() {
    display.setHolding(true);
    ColourScale held = display.colours(map(trace -> 600 + trace));

    assertThat(display.colours(map(trace -> trace - 99))).isEqualTo(held);
  }

  @ParameterizedTest
  @EnumSource
  void aHoleInABlendIsStriped(Blend blend) {
    Section channel = map(trace -> trace % SIDE < SIDE / 2 ? Double.NaN : 1);
    SectionFigure figure = figureOf(Section.blend(blend, channel, channel, channel));
    BufferedImage image = figure.toImage(1);
    int y = (int) figure.y(5);

    assertThat(
            IntStream.range((int) figure.x(1), (int) figure.x(8))
                .map(x -> image.getRGB(x, y))
                .distinct())
        .hasSize(2)
        .doesNotContain(Color.WHITE.getRGB(), Color.BLACK.getRGB());
    assertThat(
            IntStream.range((int) figure.x(11), (int) figure.x(18))
                .map(x -> image.getRGB(x, y))
                .distinct())
        .hasSize(1);
  }

  @Test
  void aMapDrawsMarkersAndPolylinesButNoCurves() {
    double[] level = new double[SIDE];
    Arrays.fill(level, 17);
    display.setMarks(
        "test",
        List.of(
            new Marker("", 4, 12, Color.MAGENTA),
            line(Polyline.Style.BOLD, 10, 2, 10, 8, Double.NaN, 0, 10, 14, 10, 15),
            new Curve("", level, Color.RED)));
    SectionFigure figure = figureOf(map(trace -> Double.NaN));
    Color blank = figure.style().blank();

    assertThat(colourAt(figure, 4, 12)).isEqualTo(Color.MAGENTA);
    assertThat(colourAt(figure, 10, 5)).isEqualTo(Color.GREEN);
    assertThat(colourAt(figure, 10, 11)).isEqualTo(blank);
    assertThat(colourAt(figure, 5, 17)).isEqualTo(blank);
  }

  @Test
  void aRingWithinAFilledRingIsAHole() {
    Path2D shape =
        line(Polyline.Style.FILLED, 0, 0, 9, 0, 9, 9, 0, 9, Double.NaN, 0, 3, 3, 6, 3, 6, 6, 3, 6)
            .shape(point -> new Point2D.Double(2 * point.getX(), point.getY()));

    assertThat(shape.contains(16, 4)).isTrue();
    assertThat(shape.contains(9, 4)).isFalse();
  }

  @Test
  void marksReplaceOnlyTheirOwnersAndTellOnlyOfChanges() {
    Marker seed = new Marker("Seed", 1, 1, Color.RED);
    display.setMarks("none", List.of());
    display.setMarks("seeds", List.of(seed));
    display.setMarks(
        "well", List.of(new Marker("", 2, 2, Color.RED), line(Polyline.Style.FINE, 0, 0, 1, 1)));
    display.setMarks("seeds", List.of(seed));
    assertThat(changes).hasValue(2);

    display.setMarks("well", List.of());
    Drawing drawing = figureOf(map(trace -> 1)).drawing();
    assertThat(changes).hasValue(3);
    assertThat(drawing.markers()).containsExactly(seed);
    assertThat(drawing.polylines()).isEmpty();
  }

  @Test
  void thePictureHasMostOfASmallFigure() {
    Section map = map(trace -> trace);
    for (int side = 120; side < 500; side += 7) {
      SectionFigure figure =
          display.figure(map, WHOLE, FigureStyle.light().within(side, side), side, side);

      assertThat(figure.plot().height).as("of %d pixels", side).isGreaterThan(side / 2);
      assertThat(figure.key().getMaxY()).isLessThanOrEqualTo(side);
    }
  }
}
