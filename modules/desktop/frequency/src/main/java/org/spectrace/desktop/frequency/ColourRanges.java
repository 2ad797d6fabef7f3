package org.spectrace.desktop.frequency;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.ColourScale;
import org.spectrace.desktop.api.figure.Section;

/** Colour ranges for pictures that are to be compared or mixed. */
final class ColourRanges {
  /** About so many columns, and as many rows, are looked at. */
  private static final int LOOKS = 100;

  private static final double WEAKEST = 0.02;

  private ColourRanges() {}

  /** The sections in one range, which spans the range of each that is not silent. */
  static List<Section> shared(List<Section> sections, double clip) {
    List<ColourScale> own =
        sections.stream()
            .filter(section -> signal(section).findAny().isPresent())
            .map(section -> ColourScale.fitting(section, clip))
            .toList();
    double low = own.stream().mapToDouble(ColourScale::low).min().orElse(0);
    double high = own.stream().mapToDouble(ColourScale::high).max().orElse(0);
    // White stands for zero in a signed picture, which needs the same reach on both sides.
    boolean straddles = low < 0 && high > 0 && own.get(0).kind() == Output.Scale.SIGNED;
    double reach = Math.max(-low, high);
    return low < high
        ? sections.stream()
            .map(
                section ->
                    section.withRange(
                        straddles ? new ColourRange(-reach, reach) : new ColourRange(low, high)))
            .toList()
        : sections;
  }

  /**
   * Where a blend's channel starts. Along a strong reflector no amplitude is near 0, and a range
   * from there would leave the colours pale.
   */
  static double floor(Section amplitude) {
    double[] sorted = signal(amplitude).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (WEAKEST * sorted.length)];
  }

  /** An even spread of the values, without holes and mutes. */
  private static DoubleStream signal(Section section) {
    return spread(section.across().count())
        .boxed()
        .flatMapToDouble(
            column -> spread(section.down().count()).mapToDouble(row -> section.value(column, row)))
        .filter(value -> value != 0 && Double.isFinite(value));
  }

  private static IntStream spread(int count) {
    return IntStream.iterate(0, i -> i < count, i -> i + Math.max(1, count / LOOKS));
  }
}
