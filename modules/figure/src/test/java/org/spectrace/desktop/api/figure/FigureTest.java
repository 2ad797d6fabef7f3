package org.spectrace.desktop.api.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

class FigureTest {
  private static final FigureStyle STYLE =
      new FigureStyle(new Font(Font.DIALOG, Font.PLAIN, 12), Color.BLACK, Color.WHITE);

  @Test
  void ticksFallOnRoundValuesAtTheirTruePlaces() {
    Ruler times = Ruler.of(new Sampling(100, 4, 10, Domain.TIME));
    assertThat(times.ticks(-0.5, 99.5, 2))
        .containsExactly(new Ruler.Tick(47.5, "200"), new Ruler.Tick(97.5, "400"));
    Ruler descending = Ruler.of("CDP", "", 21, i -> 25 - i);
    assertThat(descending.ticks(0, 20, 2))
        .containsExactly(new Ruler.Tick(15, "10"), new Ruler.Tick(5, "20"));
  }

  @Test
  void unevenValuesAreLabelledWhereTheyAre() {
    Ruler squares = Ruler.of("Frequency", "Hz", 3, i -> i * i);
    assertThat(squares.ticks(0, 2, 9)).extracting(Ruler.Tick::label).containsExactly("0", "1", "4");
  }

  @Test
  void theClipIgnoresAMute() {
    float[] trace = new float[400_000];
    for (int i = 0; i < trace.length / 2; i++) {
      trace[i] = i % 2 == 0 ? i : -i;
    }
    ColourScale scale = ColourScale.fitting(section(Output.Scale.SIGNED, trace), 90);
    assertThat(scale.high()).isCloseTo(180_000, withinPercentage(2));
    assertThat(scale.low()).isEqualTo(-scale.high());
  }

  @Test
  void levelsAreInterpolatedButAnglesAndClassesAreNot() {
    assertThat(coloursDown(section(Output.Scale.LEVEL, 1, 3))).hasSizeGreaterThan(20);
    assertThat(coloursDown(section(Output.Scale.ANGLE, -170, 170))).hasSize(2);
    assertThat(coloursDown(section(Output.Scale.CLASSES, 1, 3))).hasSize(2);
  }

  @Test
  void noSignalIsBlankAndDoesNotBleed() {
    assertThat(coloursDown(section(Output.Scale.LEVEL, 0, 30)))
        .hasSize(2)
        .contains(STYLE.blank().getRGB());
  }

  @ParameterizedTest
  @EnumSource(names = {"LAGOON", "EMBER"})
  void sequentialMapsRiseEvenlyInCieLightness(ColourMap map) {
    double mean = (lightness(map.rgb(1)) - lightness(map.rgb(0.1))) / 9;
    for (int i = 1; i < 10; i++) {
      assertThat(lightness(map.rgb((i + 1) / 10.0)) - lightness(map.rgb(i / 10.0)))
          .isCloseTo(mean, withinPercentage(25));
    }
  }

  @Test
  void theLegendShowsAClassThatTheSectionLacks() {
    Output beds = Output.SEISMIC.withClasses(List.of("None", "Thin", "Thick"));
    Ruler one = Ruler.of("Trace", "", 1, i -> 1);
    Section section = Section.of(beds, Domain.TIME, one, one, new float[][] {{1}});
    ColourScale scale = ColourScale.fitting(section, 99);
    BufferedImage image =
        new SectionFigure(section, scale, new Region(-0.5, 0.5, -0.5, 0.5), true, STYLE, 300, 400)
            .toImage(1);

    assertThat(image.getRGB(0, 0, 300, 400, null, 0, 300)).contains(scale.rgb(2));
    assertThat(section.describe(0, 0)).endsWith("Thin");
  }

  @Test
  void theCyclicMapCloses() {
    assertThat(ColourMap.WHEEL.rgb(0)).isEqualTo(ColourMap.WHEEL.rgb(1));
  }

  private static double lightness(int rgb) {
    ColorSpace xyz = ColorSpace.getInstance(ColorSpace.CS_CIEXYZ);
    return 116 * Math.cbrt(new Color(rgb).getColorComponents(xyz, null)[1]) - 16;
  }

  private static Section section(Output.Scale scale, float... trace) {
    return Section.of(
        new Output("test", "Test", Unit.NONE, scale, List.of()),
        Domain.TIME,
        Ruler.of("Trace", "", 1, i -> 1),
        Ruler.of(Sampling.inTime(trace.length, 4)),
        new float[][] {trace});
  }

  private static Set<Integer> coloursDown(Section section) {
    Region whole = Region.covering(new Span(0, 1), new Span(0, section.down().count()));
    SectionFigure figure =
        new SectionFigure(section, ColourScale.fitting(section, 100), whole, true, STYLE, 300, 400);
    BufferedImage image = figure.toImage(1);
    Rectangle plot = figure.plot();
    return IntStream.range(plot.y, plot.y + plot.height)
        .mapToObj(y -> image.getRGB(plot.x + 5, y))
        .collect(Collectors.toSet());
  }
}
