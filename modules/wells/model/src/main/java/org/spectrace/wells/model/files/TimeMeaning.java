package org.spectrace.wells.model.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.table.Notes;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Log;

/**
 * Settles whether times are in s or ms, and one-way or two-way. What a file does not say is taken
 * only where the other reading is impossible, and the user is told.
 */
final class TimeMeaning {
  /** The mean velocity from the datum to any level lies between these, in m/s. */
  private static final double SLOWEST = 1350;

  private static final double FASTEST = 6500;

  /** A sonic log's time differs from seismic time by far less than this factor. */
  private static final double MOST_DRIFT = 1.25;

  /** The least one-way time over which the two are compared, in ms. */
  private static final double LEAST_OVERLAP = 15;

  private final Frame frame;
  private final Optional<Log> sonic;
  private final double seismicDatum;

  TimeMeaning(Frame frame, Optional<Log> sonic, double seismicDatum) {
    this.frame = frame;
    this.sonic = sonic;
    this.seismicDatum = seismicDatum;
  }

  static double millisIn(WellOptions.TimeUnit unit) {
    return unit == WellOptions.TimeUnit.S ? 1000 : 1;
  }

  /**
   * The two-way ms in one unit of some times.
   *
   * @param raw from the top down, with times as they are written
   * @param subject the times within a sentence, such as "its times"
   */
  double factor(
      List<CheckShot> raw,
      Optional<Double> statedMillis,
      Optional<WellOptions.Travel> stated,
      String subject,
      Notes notes) {
    double perUnit =
        Units.median(
            raw.stream()
                .filter(shot -> shot.time() > 0)
                .mapToDouble(shot -> (frame.subsea(shot.depth()) + seismicDatum) / shot.time()));
    double millis = statedMillis.orElse(perUnit > 50 ? 1000.0 : 1.0);
    if (statedMillis.isEmpty()) {
      notes.tell(
          subject
              + " have no unit, and by their size are taken in "
              + (millis == 1 ? "ms." : "seconds."));
    }
    double oneWayVelocity = 1000 * perUnit / millis;
    double ratio = millis * ratioToSonic(raw);
    Optional<WellOptions.Travel> bySonic =
        Arrays.stream(WellOptions.Travel.values())
            .filter(travel -> Math.abs(Math.log(ratio * legs(travel) / 2)) < Math.log(MOST_DRIFT))
            .findFirst();
    List<WellOptions.Travel> possible =
        Arrays.stream(WellOptions.Travel.values())
            .filter(
                travel ->
                    oneWayVelocity * 2 / legs(travel) >= SLOWEST
                        && oneWayVelocity * 2 / legs(travel) <= FASTEST)
            .toList();
    WellOptions.Travel travel =
        stated
            .or(() -> bySonic)
            .or(
                () ->
                    possible.stream()
                        .findFirst()
                        .filter(only -> possible.size() == 1 && Double.isNaN(ratio)))
            .orElseThrow(
                () ->
                    notes.refusal(
                        Double.isNaN(ratio)
                            ? "it does not say whether "
                                + subject
                                + " are one-way or two-way; set "
                                + WellOptions.TRAVEL
                                + " to one-way or two-way."
                            : subject
                                + " agree with the sonic log neither as one-way nor as two-way; check "
                                + WellOptions.TABLE_UNIT
                                + ", and set "
                                + WellOptions.TRAVEL
                                + "."));
    if (stated.isEmpty()) {
      notes.doubt(
          subject
              + " are taken as "
              + word(travel)
              + ", since only that "
              + (bySonic.isPresent() ? "agrees with the sonic log" : "gives a possible velocity")
              + "; if that is wrong, set "
              + WellOptions.TRAVEL
              + ".");
    } else {
      check(travel, bySonic, oneWayVelocity * 2 / legs(travel), ratio, subject, notes);
    }
    return millis * legs(travel);
  }

  /** Holds what a file or the user says against the velocities that follow from it. */
  private static void check(
      WellOptions.Travel travel,
      Optional<WellOptions.Travel> bySonic,
      double velocity,
      double ratio,
      String subject,
      Notes notes) {
    if (velocity < SLOWEST / 5 || velocity > FASTEST * 3) {
      throw notes.refusal(
          subject
              + " give a mean velocity of "
              + Numbers.rounded(velocity, 3)
              + " m/s, which no rock has; check "
              + WellOptions.TIME_UNIT
              + " and the titles of the columns.");
    } else if (bySonic.isPresent() && bySonic.get() != travel) {
      notes.doubt(
          subject
              + " are read as "
              + word(travel)
              + ", but agree with the sonic log as "
              + word(bySonic.get())
              + "; check "
              + WellOptions.TRAVEL
              + ".");
    } else if (bySonic.isEmpty() && !Double.isNaN(ratio)) {
      notes.doubt(
          subject
              + " differ from those of the sonic log by a factor of "
              + Numbers.rounded(ratio * legs(travel) / 2, 2)
              + "; check "
              + WellOptions.TABLE_UNIT
              + " and "
              + WellOptions.SONIC_UNIT
              + ".");
    } else if (velocity < SLOWEST || velocity > FASTEST) {
      notes.doubt(
          subject
              + " give a mean velocity of "
              + Numbers.rounded(velocity, 3)
              + " m/s; check "
              + WellOptions.TRAVEL
              + ", "
              + WellOptions.TABLE_UNIT
              + " and "
              + WellOptions.SEISMIC_DATUM
              + ".");
    }
  }

  /** What turns such a time into a two-way one. */
  private static double legs(WellOptions.Travel travel) {
    return travel == WellOptions.Travel.ONE_WAY ? 2 : 1;
  }

  private static String word(WellOptions.Travel travel) {
    return WellOptions.TRAVEL.type().format(travel);
  }

  /** The table's time over the sonic's one-way ms, where both are known; NaN if that is little. */
  private double ratioToSonic(List<CheckShot> raw) {
    if (sonic.isEmpty() || raw.size() < 2) {
      return Double.NaN;
    }
    Log log = sonic.get();
    double logged = 0;
    double shot = 0;
    int below = 1;
    for (int sample = 1; sample < log.size(); sample++) {
      double depth = log.depth(sample);
      while (below < raw.size() - 1 && raw.get(below).depth() < depth) {
        below++;
      }
      CheckShot from = raw.get(below - 1);
      CheckShot to = raw.get(below);
      // A long interval that the log hardly enters has other velocities.
      boolean shared =
          log.depth(0) - from.depth() < (to.depth() - from.depth()) / 2
              && !Double.isNaN(log.at((from.depth() + to.depth()) / 2));
      double thickness = frame.subsea(to.depth()) - frame.subsea(from.depth());
      if (shared
          && depth > from.depth()
          && depth <= to.depth()
          && thickness > 0
          && !Double.isNaN(log.value(sample))) {
        double step = frame.subsea(depth) - frame.subsea(log.depth(sample - 1));
        logged += step * log.value(sample) / 1000;
        shot += step * (to.time() - from.time()) / thickness;
      }
    }
    return logged < LEAST_OVERLAP ? Double.NaN : shot / logged;
  }
}
