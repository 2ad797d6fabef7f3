package org.spectrace.attributes.absorption;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;

/** The frequencies across which the ratio is fitted. */
final class Band {
  private static final int FEWEST = 4;

  /** In dB below the peak. Weaker frequencies hold what the taper leaks. */
  private static final double DEEPEST = 45;

  /** The same where neighbours cannot tell signal from noise. */
  private static final double DEEPEST_UNCHECKED = 20;

  /** The share of the way from the cleanest frequency to pure noise at which the band ends. */
  private static final double NOISIEST = 0.6;

  /** Neighbours are unrelated if the cleanest frequency is noisier than this. */
  private static final double UNRELATED = 0.85;

  private final double[] frequencies;
  private final double[] passed;

  private Band(Pilot pilot, int[] chosen) {
    double[] all = pilot.windows().frequencies();
    double[] below = pilot.logPower(Side.BELOW);
    // The variance of a Hann window's power response, in Hz².
    double blur = Math.pow(pilot.windows().resolution(), 2) / 3;
    frequencies = Arrays.stream(chosen).mapToDouble(k -> all[k]).toArray();
    passed = new double[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      int lower = Math.max(0, chosen[i] - 1);
      int upper = Math.min(all.length - 1, chosen[i] + 1);
      passed[i] = frequencies[i] + blur * (below[upper] - below[lower]) / (all[upper] - all[lower]);
    }
  }

  /** Refuses a band that is too narrow for the windows. */
  static void check(Range wanted, Windows windows) {
    if (within(wanted, windows).length < FEWEST) {
      Domain domain = windows.sampling().domain();
      throw new InputException(
          "absorption "
              + Absorption.BAND
              + " "
              + wanted
              + " is too narrow to show a slope; let it cover "
              + Unit.FREQUENCY.format(
                  Math.ceil(FEWEST * Windows.SPACING * windows.resolution()), domain)
              + " or more above "
              + Unit.FREQUENCY.format(Math.ceil(windows.resolution()), domain)
              + ".");
    }
  }

  private static int[] within(Range wanted, Windows windows) {
    double[] all = windows.frequencies();
    return IntStream.range(0, all.length).filter(k -> wanted.contains(all[k])).toArray();
  }

  /** The band wanted, or else the widest in which both sides have signal. */
  static Band choose(Pilot pilot, Optional<Range> wanted, Consumer<String> warnings) {
    if (wanted.isPresent()) {
      return new Band(pilot, within(wanted.get(), pilot.windows()));
    }
    int count = pilot.windows().frequencies().length;
    IntPredicate strong = strong(pilot, DEEPEST);
    double cleanest =
        IntStream.range(0, count).filter(strong).mapToDouble(pilot::noise).min().orElse(1);
    double limit = cleanest + NOISIEST * (1 - cleanest);
    int[] chosen = longestRun(count, strong.and(k -> pilot.noise(k) < limit));
    if (cleanest > UNRELATED || chosen.length < FEWEST) {
      warnings.accept(
          "absorption cannot tell signal from noise, as neighbouring traces are unlike, so it fits the strongest frequencies; check them, or give "
              + Absorption.BAND
              + ".");
      chosen = longestRun(count, strong(pilot, DEEPEST_UNCHECKED));
    }
    if (chosen.length < FEWEST) {
      throw new InputException(
          "absorption finds too few frequencies with signal both above and below the zone; give "
              + Absorption.BAND
              + ", or choose another horizon.");
    }
    return new Band(pilot, chosen);
  }

  private static IntPredicate strong(Pilot pilot, double decibels) {
    IntPredicate both = k -> true;
    for (Side side : Side.values()) {
      double[] level = pilot.logPower(side);
      double floor = Arrays.stream(level).max().orElseThrow() - decibels * Math.log(10) / 10;
      both = both.and(k -> level[k] > floor);
    }
    return both;
  }

  private static int[] longestRun(int count, IntPredicate usable) {
    Span longest = new Span(0, 0);
    int from = 0;
    for (int k = 0; k < count; k++) {
      if (!usable.test(k)) {
        from = k + 1;
      } else if (k + 1 - from > longest.length()) {
        longest = new Span(from, k + 1);
      }
    }
    return IntStream.range(longest.from(), longest.to()).toArray();
  }

  /** The frequencies at which spectra are taken, in Hz. */
  double[] frequencies() {
    return frequencies.clone();
  }

  /**
   * The mean frequency that a window really passes at each. It lies toward the spectrum's peak, so
   * a slope against the nominal frequencies would be too gentle.
   */
  double[] passed() {
    return passed.clone();
  }
}
