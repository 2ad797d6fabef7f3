package org.spectrace.desktop.api.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

class DisplayTest {
  private static final FigureStyle STYLE = FigureStyle.light();
  private static final Output AMPLITUDE =
      new Output("amplitude", "Amplitude", Unit.NONE, Output.Scale.MAGNITUDE, List.of());
  private static final ColourRange UNIT = new ColourRange(0, 1);

  private final Display display = new Display(() -> {});

  @Test
  void eachChannelOfABlendSpansItsOwnRange() {
    Section red = flat(AMPLITUDE, 5).withRange(new ColourRange(0, 5));
    Section green = flat(AMPLITUDE, 5).withRange(new ColourRange(4, 9));
    Section blue = flat(AMPLITUDE, 5).withRange(new ColourRange(6, 7));
    assertThat(middle(Section.blend(Blend.RGB, red, green, blue))).isEqualTo(new Color(255, 51, 0));
    assertThat(middle(Section.blend(Blend.CMY, red, green, blue)))
        .isEqualTo(new Color(0, 204, 255));
  }

  @Test
  void anOverlayMixesWithTheGreySeismicByItsOpacity() {
    Section top = flat(AMPLITUDE, 0.5f).withRange(UNIT);
    Section peak = flat(Output.SEISMIC, 1);
    assertThat(middle(top.over(peak, 0))).isEqualTo(Color.WHITE);
    assertThat(middle(top.over(peak, 1))).isEqualTo(middle(top));
    assertThat((double) middle(top.over(peak, 0.5)).getGreen())
        .isCloseTo((255 + middle(top).getGreen()) / 2.0, within(1.0));
  }

  @Test
  void dimmingHidesOnlyWhatIsWeakAndCanBeSwitchedOff() {
    Section shown = flat(AMPLITUDE, 0.5f).withRange(UNIT);
    Section weak = shown.dimmedBy(flat(AMPLITUDE, 0).withRange(UNIT));
    assertThat(middle(weak)).isEqualTo(STYLE.blank());
    assertThat(middle(shown.dimmedBy(flat(AMPLITUDE, 0.9f).withRange(UNIT))))
        .isEqualTo(middle(shown));
    display.setDimming(false);
    assertThat(middle(weak)).isEqualTo(middle(shown));
  }

  @Test
  void aHeldRangeLastsThroughFrequenciesButNotToOtherQuantities() {
    Section low = flat(AMPLITUDE.at(20, Domain.TIME), 8);
    Section high = flat(AMPLITUDE.at(62.5, Domain.TIME), 2);
    display.setHolding(true);
    assertThat(display.colours(low).high()).isEqualTo(8);
    assertThat(display.colours(high).high()).isEqualTo(8);
    assertThat(display.colours(flat(Output.SEISMIC, 3)).high()).isEqualTo(3);
    display.setHolding(false);
    assertThat(display.colours(high).high()).isEqualTo(2);
  }

  @Test
  void choicesComeBackFromText() {
    Section section = flat(AMPLITUDE, 1);
    display.setRange(section, new ColourRange(1e-9, 0.25));
    display.setColourMap(section, ColourMap.GREY);
    display.setTraces(TraceStyle.BOTH);
    display.setClip(92.5);
    Display other = new Display(() -> {});
    other.restore(display.asMap());
    assertThat(other.colours(section))
        .isEqualTo(new ColourScale(Output.Scale.MAGNITUDE, ColourMap.GREY, 1e-9, 0.25));
    assertThat(other.traces()).isEqualTo(TraceStyle.BOTH);
    assertThat(other.clip()).isEqualTo(92.5);

    other.restore(Map.of("clip", "much", "traces", "dots", "range.amplitude.magnitude", "2:1"));
    assertThat(other.clip()).isEqualTo(99);
    assertThat(other.traces()).isEqualTo(TraceStyle.DENSITY);
    assertThat(other.range(section)).isEmpty();
  }

  @Test
  void wigglesFillPeaksToTheRightAndNotTroughs() {
    display.setTraces(TraceStyle.WIGGLE);
    ColourRange range = new ColourRange(-1, 1);
    Section peaks = flat(Output.SEISMIC, 0.5f).withRange(range);
    assertThat(colourAt(peaks, 4.25, 10)).isEqualTo(STYLE.ink());
    assertThat(colourAt(peaks, 4.75, 10)).isEqualTo(STYLE.paper());
    assertThat(colourAt(flat(Output.SEISMIC, -0.5f).withRange(range), 3.75, 10))
        .isEqualTo(STYLE.paper());
  }

  @Test
  void wigglesAreThinnedToSevenPixelsApart() {
    Section wide =
        Section.of(
            Output.SEISMIC,
            Domain.TIME,
            Ruler.of("Trace", "", 3000, i -> i),
            Ruler.of(Sampling.inTime(2, 4)),
            new float[3000][2]);
    SectionFigure figure = figure(wide);
    assertThat(figure.x(new Wiggles(figure, wide).stride()) - figure.x(0)).isBetween(7.0, 7.5);
  }

  @Test
  void aCurveFollowsItsSamplesAndLeavesItsGaps() {
    double[] samples =
        IntStream.range(0, 10).mapToDouble(column -> column == 6 ? Double.NaN : 7.5).toArray();
    display.setCurves("test", List.of(new Curve("", samples, Color.GREEN)));
    Section section = flat(Output.SEISMIC, 0);
    Color onCurve = colourAt(section, 2.5, 7.5);
    assertThat(onCurve.getGreen() - onCurve.getRed()).isGreaterThan(150);
    assertThat(colourAt(section, 6, 7.5)).isEqualTo(colourAt(section, 6, 2));
  }

  @Test
  void aMapHasSquareCellsAndInlinesRisingUpward() {
    CubeGeometry cube =
        CubeGeometry.regular(new Axis(100, 1, 10), new Axis(1, 1, 40), Positions.UNKNOWN);
    Section map = Section.mapOf(AMPLITUDE, Domain.TIME, cube, cube::inline);
    Rectangle plot = figure(map).plot();
    assertThat(plot.width / 40.0).isCloseTo(plot.height / 10.0, within(0.1));
    assertThat(map.describe(0, 0)).isEqualTo("Crossline 1  ·  Inline 109  ·  109");

    SectionFigure zoomed = display.figure(map, new Region(10, 14, 4, 5), STYLE, 500, 400).filled();
    assertThat(zoomed.region().width()).isCloseTo(4, within(1e-9));
    assertThat(zoomed.plot()).isEqualTo(zoomed.room());
  }

  private static Section flat(Output output, float value) {
    float[][] values = new float[10][20];
    Arrays.stream(values).forEach(column -> Arrays.fill(column, value));
    return Section.of(
        output,
        Domain.TIME,
        Ruler.of("Trace", "", 10, i -> i),
        Ruler.of(Sampling.inTime(20, 4)),
        values);
  }

  private SectionFigure figure(Section section) {
    Region whole =
        Region.covering(new Span(0, section.across().count()), new Span(0, section.down().count()));
    return display.figure(section, whole, STYLE, 500, 400);
  }

  private Color middle(Section section) {
    return colourAt(section, 5, 10);
  }

  private Color colourAt(Section section, double column, double sample) {
    SectionFigure figure = figure(section);
    BufferedImage image = figure.toImage(2);
    return new Color(image.getRGB((int) (2 * figure.x(column)), (int) (2 * figure.y(sample))));
  }
}
