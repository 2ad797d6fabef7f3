package org.spectrace.desktop.api.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Output;

/** Values on a grid with two rulers: a seismic section, a time-frequency panel or a map. */
public final class Section {
  /** Some of a section's places. */
  interface Places {
    boolean has(int column, int sample);
  }

  /** A number for each of a section's places. */
  interface Field {
    float at(int column, int sample);
  }

  /**
   * The values and what they are.
   *
   * @param blank where the value stands for no answer
   * @param ends what the two ends of the colour bar mean, or nothing
   * @param grey whether the usual colours are grey, whatever the kind of value
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  private record Grid(
      Output output,
      Domain domain,
      Ruler across,
      Ruler down,
      float[][] values,
      Places blank,
      Quantiles quantiles,
      List<String> ends,
      boolean grey) {}

  /** The least weight of a value that is not called unsure. */
  static final double LEAST_SURE = (1 + Confidence.UNSURE) / 2;

  /** The least fall in coherence that is drawn black, so that ripples do not pass for edges. */
  private static final double LEAST_EDGE = 0.05;

  private static final Places EVERYWHERE = (column, sample) -> true;
  private static final Places NOWHERE = (column, sample) -> false;

  private static final Output WEIGHT =
      new Output("weight", "Weight", Unit.NONE, Output.Scale.MAGNITUDE, List.of());

  private final String title;
  private final Grid grid;
  private final @Nullable ColourRange range;
  private final Composition composition;

  private Section(String title, Grid grid, @Nullable ColourRange range, Composition composition) {
    this.title = title;
    this.grid = grid;
    this.range = range;
    this.composition = composition;
  }

  /**
   * A section under its output's title. This scans the values, so call it off the event thread.
   *
   * @param values {@code [column][sample]}, NaN where there is none; not copied, and not to change
   */
  public static Section of(
      Output output, Domain domain, Ruler across, Ruler down, float[][] values) {
    if (values.length != across.count()
        || Arrays.stream(values).anyMatch(column -> column.length != down.count())) {
      throw new IllegalArgumentException("The values do not fit the rulers");
    }
    Quantiles quantiles = quantilesOf(output, down, values, EVERYWHERE);
    Grid grid =
        new Grid(output, domain, across, down, values, NOWHERE, quantiles, List.of(), false);
    return new Section(output.title(), grid, null, new Composition.Plain());
  }

  private static Quantiles quantilesOf(
      Output output, Ruler down, float[][] values, Places counted) {
    if (output.scale() != Output.Scale.SIGNED) {
      return Quantiles.of(values, counted);
    }
    // A section of a wavelet swings about 0; only a map may lie to one side of it.
    return Quantiles.ofSizes(values, counted, !down.hasUnit());
  }

  /** A map of a cube, with crosslines across and inlines rising up the side. */
  public static Section mapOf(
      Output output, Domain domain, CubeGeometry cube, IntToDoubleFunction valueOnTrace) {
    return SectionBuilder.map(output, domain, cube, valueOnTrace);
  }

  /**
   * Three sections of one size mixed into one picture, with the values of the first. A channel's
   * colour spans its {@linkplain #withRange range}, or else is fitted to its values.
   */
  public static Section blend(Blend blend, Section first, Section second, Section third) {
    List<Section> channels =
        List.of(first.beside(first), first.beside(second), first.beside(third));
    return new Section(
        blend + " Blend",
        first.grid,
        null,
        new Composition.Blended(blend, channels, Optional.empty()));
  }

  /**
   * This blend darkened by a section of its size that marks edges, such as coherence. It is black
   * at the low end of that section's {@linkplain #withRange range}, and unchanged at the high end
   * and where there is no signal. The usual range runs from the lowest 1% of the values to their
   * median.
   */
  public Section darkenedBy(Section edges) {
    if (!(composition instanceof Composition.Blended blended)) {
      throw new IllegalStateException("Only a blend can be darkened");
    }
    double median = edges.quantiles().at(0.5);
    ColourRange usual =
        new ColourRange(Math.min(edges.quantiles().at(0.01), median - LEAST_EDGE), median);
    Section shade = beside(edges).withRange(edges.range().orElse(usual));
    return new Section(
        title,
        grid,
        range,
        new Composition.Blended(blended.blend(), blended.channels(), Optional.of(shade)));
  }

  /**
   * This section over another of its size, which is drawn in grey.
   *
   * @param opacity from 0, which shows only the base, to 1
   */
  public Section over(Section base, double opacity) {
    return new Section(title, grid, range, new Composition.Over(this, beside(base), opacity));
  }

  /** This section fading where another of its size, such as an amplitude, is weak. */
  public Section dimmedBy(Section strength) {
    return new Section(title, grid, range, new Composition.Dimmed(this, beside(strength), false));
  }

  /** This section with an opacity from 0 to 1 in each place. */
  Section weightedBy(Field weight) {
    Section weights = of(WEIGHT, grid.domain, across(), down(), filled(weight));
    return new Section(title, grid, range, new Composition.Dimmed(this, weights, true));
  }

  /** This plain section drawn without some places, which keep their values. */
  Section blankWhere(Places blank) {
    return with(grid.values, blank, grid.quantiles, grid.ends).fittedWhere(EVERYWHERE);
  }

  /** This plain section with colours that are fitted to some places, if they hold any answer. */
  Section fittedWhere(Places counted) {
    Quantiles quantiles =
        quantilesOf(
            output(), down(), grid.values, (x, y) -> counted.has(x, y) && !grid.blank.has(x, y));
    return quantiles.isEmpty() ? this : with(grid.values, grid.blank, quantiles, grid.ends);
  }

  /** This plain section with other values, in the colour range of its own. */
  Section holding(Field values) {
    return with(filled(values), grid.blank, grid.quantiles, grid.ends);
  }

  /** This plain section with words for the low and the high end of its colour bar, or none. */
  Section withEnds(List<String> ends) {
    return with(grid.values, grid.blank, grid.quantiles, ends);
  }

  /** This plain section with grey as its usual colours. */
  Section inGrey() {
    Grid grey =
        new Grid(
            output(),
            grid.domain,
            across(),
            down(),
            grid.values,
            grid.blank,
            grid.quantiles,
            grid.ends,
            true);
    return new Section(title, grey, range, composition);
  }

  boolean isUsuallyGrey() {
    return grid.grey;
  }

  private Section with(float[][] values, Places blank, Quantiles quantiles, List<String> ends) {
    Grid changed =
        new Grid(
            output(), grid.domain, across(), down(), values, blank, quantiles, ends, grid.grey);
    return new Section(title, changed, range, composition);
  }

  private float[][] filled(Field field) {
    float[][] values = new float[across().count()][down().count()];
    for (int column = 0; column < values.length; column++) {
      for (int sample = 0; sample < values[column].length; sample++) {
        values[column][sample] = field.at(column, sample);
      }
    }
    return values;
  }

  /** This section with colours that span a range, whatever the clip. */
  public Section withRange(ColourRange ends) {
    Composition ranged = composition;
    if (composition instanceof Composition.Over over) {
      ranged = new Composition.Over(over.top().withRange(ends), over.base(), over.opacity());
    } else if (composition instanceof Composition.Dimmed dimmed) {
      ranged =
          new Composition.Dimmed(
              dimmed.shown().withRange(ends), dimmed.strength(), dimmed.weights());
    }
    return new Section(title, grid, ends, ranged);
  }

  /** This section under another heading. */
  public Section titled(String heading) {
    return new Section(heading, grid, range, composition);
  }

  /** The range that {@link #withRange} gave. */
  public Optional<ColourRange> range() {
    return Optional.ofNullable(range);
  }

  /** Whether this is a map, which has line numbers down its side and is drawn with square cells. */
  public boolean isMap() {
    return !down().hasUnit();
  }

  /** Whether the picture mixes three channels, and so has no colour map. */
  public boolean isBlend() {
    return composition instanceof Composition.Blended
        || (composition instanceof Composition.Over over && over.top().isBlend());
  }

  /** Whether the picture fades where {@linkplain #dimmedBy another} is weak. */
  public boolean isDimmed() {
    return composition instanceof Composition.Dimmed
        || (composition instanceof Composition.Over over && over.top().isDimmed());
  }

  /** Whether the step that gave a value is less than half sure of it. */
  public boolean isUnsure(int column, int sample) {
    if (composition instanceof Composition.Over over) {
      return over.top().isUnsure(column, sample);
    }
    return composition instanceof Composition.Dimmed dimmed
        && dimmed.weights()
        && dimmed.strength().value(column, sample) < LEAST_SURE;
  }

  /** The seismic traces in the picture, which can be drawn as wiggles. */
  public Optional<Section> traces() {
    return Optional.of(composition instanceof Composition.Over over ? over.base() : this)
        .filter(part -> part.composition instanceof Composition.Plain && !part.isMap())
        .filter(part -> part.output().scale() == Output.Scale.SIGNED);
  }

  /** What the values are, in words that hold at any frequency. */
  public String quantityTitle() {
    return output().name().equals(Output.SEISMIC.name()) && output().scale() == Output.Scale.SIGNED
        ? "Seismic"
        : output().title().replaceFirst(" at \\d.*", "");
  }

  /** The heading. */
  public String title() {
    return title;
  }

  /** What the values are. */
  public Output output() {
    return grid.output;
  }

  /** The numbers of the columns. */
  public Ruler across() {
    return grid.across;
  }

  /** The numbers of the samples. */
  public Ruler down() {
    return grid.down;
  }

  /** A value, or NaN where there is none. */
  public float value(int column, int sample) {
    return grid.values[column][sample];
  }

  /** A value as it is drawn: NaN also where its step says that it is no answer. */
  public float answer(int column, int sample) {
    return grid.blank.has(column, sample) ? Float.NaN : value(column, sample);
  }

  /** A place and its value, as a readout shows them. */
  public String describe(int column, int sample) {
    String values =
        composition instanceof Composition.Blended blended
            ? Stream.concat(blended.channels().stream(), blended.edges().stream())
                .map(channel -> channel.describe(channel.value(column, sample)))
                .collect(Collectors.joining(", "))
            : describe(column, sample, value(column, sample));
    return String.join("  ·  ", across().describe(column), down().describe(sample), values);
  }

  private String describe(int column, int sample, float value) {
    if (grid.blank.has(column, sample) && output().classes().isEmpty()) {
      return "no answer";
    }
    return describe(value) + (isUnsure(column, sample) ? ", unsure" : "");
  }

  private String describe(float value) {
    if (Float.isNaN(value)) {
      return "no data";
    }
    Output output = output();
    if (value >= 0 && value < output.classes().size()) {
      return output.classes().get((int) value);
    }
    return (Ticks.label(value, 5) + " " + output.unit().symbol(grid.domain)).strip();
  }

  String valueLabel() {
    return output().unit().label(output().title(), grid.domain);
  }

  List<String> ends() {
    return grid.ends;
  }

  Quantiles quantiles() {
    return grid.quantiles;
  }

  Composition composition() {
    return composition;
  }

  /**
   * What the values are, at whatever frequency: "amplitude.magnitude" for {@code amplitude-30hz}.
   */
  String quantity() {
    String name = output().name().replaceFirst("-[0-9.]+(hz|cpkm)", "");
    return name + "." + output().scale().name().toLowerCase(Locale.ROOT);
  }

  /** The plain values of another section, as a part that has colours of its own. */
  private Section beside(Section other) {
    if (other.across().count() != across().count() || other.down().count() != down().count()) {
      throw new IllegalArgumentException("The sections differ in size");
    }
    return new Section(other.title, other.grid, other.range, new Composition.Plain());
  }
}
