package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.Values;
import org.spectrace.formats.horizons.Overrides.Direction;
import org.spectrace.formats.horizons.Overrides.ZUnit;

/** Turns a file's Z values into ms or m, positive down, with NaN for nulls. */
final class ZValues {
  /** Anything this large is a null, such as 1e30 or the greatest float. */
  static final double HUGE = 1e20;

  private static final double[] USUAL_NULLS = {
    -999.25, -999, -999.99, -9999, -9999.25, -9999.99, -99999, -999999, -9999999, 9999, 99999,
    999999, 9999999
  };

  /** No seismic record is longer in seconds, and few horizons are as shallow in ms. */
  private static final double MOST_SECONDS = 20;

  private static final Pattern TITLED_UNIT =
      Pattern.compile(
          "(?:^|[^a-z])(?:(?<MS>ms|msec|milliseconds)|(?<S>s|secs?|seconds)|(?<M>m|metres|meters)|(?<FT>ft|feet))(?![a-z])");

  private final Optional<Sampling> sampling;
  private final Values options;
  private final Notes notes;

  ZValues(Optional<Sampling> sampling, Values options, Notes notes) {
    this.sampling = sampling;
    this.options = options;
    this.notes = notes;
  }

  /** The converted values, given the column's title, which may name the unit. */
  double[] convert(DoubleStream written, String title) {
    double[] z = written.map(value -> Math.abs(value) < HUGE ? value : Double.NaN).toArray();
    dropNulls(z);
    Range range =
        Notes.rangeOf(Arrays.stream(z))
            .orElseThrow(
                () ->
                    notes.refusal(
                        "every Z value is null or blank; check "
                            + Role.Z.option()
                            + " and "
                            + Overrides.NULL
                            + "."));
    double sign = signOf(range);
    double factor = sign * factorOf(title, Math.max(-range.from(), range.to()), range);
    // Adding zero turns a negative zero into the plain one.
    Arrays.setAll(z, i -> z[i] * factor + 0.0);
    return z;
  }

  private void dropNulls(double[] z) {
    Optional<Double> given = options.find(Overrides.NULL);
    double[] suspects = given.map(value -> new double[] {value}).orElse(USUAL_NULLS);
    Optional<Range> others =
        Notes.rangeOf(Arrays.stream(z).filter(value -> !isAmong(suspects, value)));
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
            + Notes.span(range)
            + " and is taken as negative down; if it is not, set "
            + Overrides.POSITIVE
            + " to down.");
    return -1;
  }

  private double factorOf(String title, double greatest, Range range) {
    Optional<ZUnit> given = options.find(Overrides.UNIT);
    Optional<ZUnit> unit = given.or(() -> unitIn(title));
    Optional<Domain> domain = unit.map(known -> known.domain).or(() -> domainIn(title));
    if (given.isEmpty()
        && sampling.isPresent()
        && domain.isPresent()
        && domain.get() != sampling.get().domain()) {
      notes.doubt(
          "Z is titled "
              + Notes.quoted(title)
              + ", but the traces are in "
              + sampling.get().domain().name().toLowerCase(Locale.ROOT)
              + "; check "
              + Role.Z.option()
              + " and "
              + Overrides.UNIT
              + ".");
    }
    if (unit.isPresent()) {
      return unit.get().factor;
    }
    boolean time =
        sampling.map(Sampling::domain).or(() -> domain).orElse(Domain.TIME) == Domain.TIME;
    if (time && greatest > 0 && greatest < MOST_SECONDS) {
      if (sampling
          .filter(
              traces ->
                  traces.end() < 1000 * Math.min(Math.abs(range.from()), Math.abs(range.to()))
                      && traces.start() <= greatest)
          .isPresent()) {
        notes.doubt(
            "Z runs from "
                + Notes.span(range)
                + " and is taken as ms, since as seconds it would lie below the traces; if it is not, set "
                + Overrides.UNIT
                + ".");
        return 1;
      }
      notes.doubt(
          "Z runs from "
              + Notes.span(range)
              + " and is taken as seconds; if it is not, set "
              + Overrides.UNIT
              + ".");
      return ZUnit.S.factor;
    }
    return 1;
  }

  private static Optional<ZUnit> unitIn(String title) {
    Matcher unit = TITLED_UNIT.matcher(title.toLowerCase(Locale.ROOT));
    return unit.find()
        ? Stream.of(ZUnit.values()).filter(each -> unit.group(each.name()) != null).findFirst()
        : Optional.empty();
  }

  private static Optional<Domain> domainIn(String title) {
    String words = title.toLowerCase(Locale.ROOT);
    if (words.contains("depth") || words.contains("tvd")) {
      return Optional.of(Domain.DEPTH);
    }
    return words.contains("time") || words.contains("twt")
        ? Optional.of(Domain.TIME)
        : Optional.empty();
  }
}
