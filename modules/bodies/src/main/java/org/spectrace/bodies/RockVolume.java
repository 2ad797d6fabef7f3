package org.spectrace.bodies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;

/**
 * A body's gross rock volume, in cubic metres. The ends of the range take every trace and the
 * velocity at their own ends together, since the errors of neighbouring traces do not cancel.
 *
 * @param best the most likely volume
 * @param low the least
 * @param high the greatest
 * @param meanThickness the best volume over the area, in m
 * @param blankShare the share of the area that has no thickness, from 0 to 1
 * @param unsureShare the share whose thickness is marked unsure
 * @param remarks what widens the range, and what it leaves out
 */
public record RockVolume(
    double best,
    double low,
    double high,
    double meanThickness,
    double blankShare,
    double unsureShare,
    List<String> remarks) {
  /** A trace with no sure thickness may be as thick as this percentile of the body. */
  private static final double THICK_END = 90;

  /** From a two-way time in ms and a velocity in m/s to metres. */
  private static final double ONE_WAY_SECONDS = 1 / 2000.0;

  /** Less than this share of the area is not worth a remark. */
  private static final double NEGLIGIBLE = 5e-4;

  /**
   * Sums a thickness over a body.
   *
   * @param binArea in square metres
   * @param velocity nothing if the thickness is in m already
   * @throws InputException if the map has no thickness in the body
   */
  public static RockVolume of(
      Footprint body, double binArea, TraceMap map, Optional<Velocity> velocity) {
    double[] upper =
        Summary.sorted(body.touched(), trace -> map.thickness(trace) + map.error(trace));
    if (upper.length == 0) {
      throw new InputException(
          map.output().title() + " has no value in this body; choose a map that covers it.");
    }
    double thickEnd = Summary.percentile(upper, THICK_END);
    double known = 0;
    double unsure = 0;
    double best = 0;
    double low = 0;
    double high = 0;
    for (int trace :
        body.touched().filter(each -> Double.isFinite(map.thickness(each))).toArray()) {
      double share = body.share(trace);
      double thickness = map.thickness(trace);
      double error = map.error(trace);
      known += share;
      best += share * thickness;
      if (map.isUnsure(trace)) {
        unsure += share;
        high += share * Math.max(thickEnd, thickness + error);
      } else {
        low += share * Math.max(0, thickness - error);
        high += share * (thickness + error);
      }
    }
    double blank = Math.max(0, body.bins() - known);
    double mean = best / known;
    best += blank * mean;
    high += blank * Math.max(thickEnd, mean);
    double usual = metres(velocity, Velocity::best);
    return new RockVolume(
        best * binArea * usual,
        low * binArea * metres(velocity, given -> given.range().from()),
        high * binArea * metres(velocity, given -> given.range().to()),
        mean * usual,
        blank / body.bins(),
        unsure / body.bins(),
        remarks(blank / body.bins(), unsure / body.bins(), map, velocity));
  }

  private static double metres(Optional<Velocity> velocity, ToDoubleFunction<Velocity> which) {
    return velocity.map(given -> which.applyAsDouble(given) * ONE_WAY_SECONDS).orElse(1.0);
  }

  private static List<String> remarks(
      double blank, double unsure, TraceMap map, Optional<Velocity> velocity) {
    List<String> remarks = new ArrayList<>();
    if (blank > NEGLIGIBLE) {
      remarks.add(
          Sizes.percent(blank) + " of the area has no thickness, and is given the body's mean.");
    }
    if (unsure > NEGLIGIBLE) {
      remarks.add("The thickness is unsure on " + Sizes.percent(unsure) + " of the area.");
    }
    if (!map.hasUncertainty()) {
      remarks.add("The map states no uncertainty, so its thickness is taken as exact.");
    }
    if (velocity.filter(given -> given.range().from() == given.range().to()).isPresent()) {
      remarks.add("The velocity has no range, so it is taken as exact.");
    }
    return List.copyOf(remarks);
  }

  /** The volume, its range and the mean thickness, in sentences. */
  public String describe() {
    return "Gross rock volume "
        + Sizes.volume(best, low, high)
        + ". Mean thickness "
        + Numbers.rounded(meanThickness, 3)
        + " m.";
  }
}
