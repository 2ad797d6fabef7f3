package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.formats.horizons.Overrides.Direction;

/** Turns a file's Z values into ms or m, positive down, with NaN for nulls. */
final class ZValues {
  /** Anything this large is a null, such as 1e30 or the greatest float. */
  static final double HUGE = 1e20;

  private static final double[] USUAL_NULLS = {
    -999.25, -999, -999.99, -9999, -9999.25, -9999.99, -99999, -999999, -9999999, 9999, 99999,
    999999, 9999999, 9999900
  };

  /** No seismic record is longer in seconds, and few horizons are as shallow in ms. */
  private static final double MOST_SECONDS = 20;

  private final Optional<Volume> volume;
  private final Optional<Sampling> sampling;
  private final Values options;
  private final Notes notes;
  private final boolean ownFile;

  /** For a file of any program, or one that Spectrace may have written. */
  ZValues(Optional<Volume> volume, boolean ownFile, Values options, Notes notes) {
    this.volume = volume;
    this.sampling = volume.map(Volume::sampling);
    this.ownFile = ownFile;
    this.options = options;
    this.notes = notes;
  }

  /** Puts NaN in place of each null, and refuses values that are all null. */
  void blankNulls(double[] z) {
    Arrays.setAll(z, i -> Math.abs(z[i]) < HUGE ? z[i] : Double.NaN);
    dropNulls(z);
    if (Arrays.stream(z).allMatch(Double::isNaN)) {
      throw notes.refusal(
          "every Z value is null or blank; check "
              + Role.Z.option()
              + " and "
              + Overrides.NULL
              + ".");
    }
  }

  /** Converts the values at some places, of which one at least is not null. */
  void convert(double[] z, Supplier<IntStream> places, ZMeaning meaning) {
    Range range = Ranges.of(places.get().mapToDouble(i -> z[i])).orElseThrow();
    double sign = signOf(range);
    double factor = sign * factorOf(meaning, range, sign);
    // Adding zero turns a negative zero into the plain one.
    places.get().forEach(i -> z[i] = z[i] * factor + 0.0);
  }

  private void dropNulls(double[] z) {
    Optional<Double> given = options.find(Overrides.NULL);
    double[] suspects = given.map(value -> new double[] {value}).orElse(USUAL_NULLS);
    Optional<Range> others = Ranges.of(Arrays.stream(z).filter(value -> !isAmong(suspects, value)));
    for (double suspect : suspects) {
      int count = 0;
      for (double value : z) {
        count += value == suspect ? 1 : 0;
      }
      if (count == 0) {
        continue;
      }
      String values =
          "Z is " + Numbers.exact(suspect) + (count == 1 ? " once" : " " + count + " times");
      if (given.isEmpty()
          && others.filter(range -> range.contains(suspect)).isPresent()
          && !jumps(z, suspect, others.get())) {
        notes.doubt(
            values
                + ", which is kept because it lies among the other values; if it means no pick, give it as "
                + Overrides.NULL
                + ".");
        continue;
      }
      Arrays.setAll(z, i -> z[i] == suspect ? Double.NaN : z[i]);
      if (given.isEmpty()) {
        notes.tell(
            values + ", which is taken as no pick; " + Overrides.NULL + " names another null.");
      }
    }
  }

  /** Whether a value mostly stands in runs or far from the one before, as a real pick would not. */
  private static boolean jumps(double[] z, double suspect, Range others) {
    double near = (others.to() - others.from()) / 20;
    int[] places = IntStream.range(1, z.length).filter(i -> z[i] == suspect).toArray();
    return 2
            * Arrays.stream(places)
                .filter(i -> z[i - 1] == suspect || !(Math.abs(z[i - 1] - suspect) <= near))
                .count()
        > places.length;
  }

  static boolean isUsualNull(double value) {
    return isAmong(USUAL_NULLS, value);
  }

  private static boolean isAmong(double[] values, double value) {
    for (double each : values) {
      if (each == value) {
        return true;
      }
    }
    return false;
  }

  private double signOf(Range range) {
    Optional<Direction> given = options.find(Overrides.POSITIVE);
    if (given.isPresent()) {
      return given.get() == Direction.UP ? -1 : 1;
    }
    if (range.from() + range.to() >= 0) {
      return 1;
    }
    if (sampling.filter(traces -> traces.start() <= range.from()).isPresent()) {
      notes.doubt(
          "Z is negative, and is kept so because the traces start above it; if it is negative down, set "
              + Overrides.POSITIVE
              + " to up.");
      return 1;
    }
    notes.tell(
        "Z runs from "
            + Ranges.span(range)
            + " and is taken as negative down; if it is not, set "
            + Overrides.POSITIVE
            + " to down.");
    return -1;
  }

  private double factorOf(ZMeaning meaning, Range range, double sign) {
    if (meaning.oneWay()) {
      notes.tell(
          "Z is given as "
              + Notes.quoted(meaning.words())
              + ", and is doubled to two-way time; "
              + Overrides.UNIT
              + " takes it as it is.");
    }
    Domain domain = meaning.domain().or(() -> sampling.map(Sampling::domain)).orElse(Domain.TIME);
    return (meaning.oneWay() ? 2 : 1)
        * meaning
            .unit()
            .map(StatedUnit::factor)
            .orElseGet(
                () ->
                    domain == Domain.TIME
                        ? guessedTimeUnit(range)
                        : guessedDepthUnit(sign * (range.from() + range.to()) / 2));
  }

  /** A survey in feet has its horizons in feet, but those that Spectrace writes are in metres. */
  private double guessedDepthUnit(double middle) {
    if (volume
        .filter(
            on ->
                on.geometry().positions().measure() == Positions.Measure.FEET
                    && on.sampling().domain() == Domain.DEPTH)
        .isEmpty()) {
      return 1;
    }
    Range traces = new Range(sampling.orElseThrow().start(), sampling.orElseThrow().end());
    boolean asFeet = traces.contains(middle * StatedUnit.FT.factor());
    boolean feet = asFeet == traces.contains(middle) ? !ownFile : asFeet;
    notes.doubt(
        "Z has no unit and the survey is in feet, and Z is taken as "
            + (feet ? "feet" : "metres")
            + "; if it is not, set "
            + Overrides.UNIT
            + ".");
    return feet ? StatedUnit.FT.factor() : 1;
  }

  private double guessedTimeUnit(Range range) {
    double greatest = Math.max(-range.from(), range.to());
    if (greatest > 0 && greatest < MOST_SECONDS) {
      if (sampling
          .filter(
              traces ->
                  traces.end() < 1000 * Math.min(Math.abs(range.from()), Math.abs(range.to()))
                      && traces.start() <= greatest)
          .isPresent()) {
        notes.doubt(
            "Z runs from "
                + Ranges.span(range)
                + " and is taken as ms, since as seconds it would lie below the traces; if it is not, set "
                + Overrides.UNIT
                + ".");
        return 1;
      }
      notes.doubt(
          "Z runs from "
              + Ranges.span(range)
              + " and is taken as seconds; if it is not, set "
              + Overrides.UNIT
              + ".");
      return StatedUnit.S.factor();
    }
    return 1;
  }
}
