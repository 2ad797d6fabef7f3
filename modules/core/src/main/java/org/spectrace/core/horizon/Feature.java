package org.spectrace.core.horizon;

import java.util.ArrayList;
import java.util.List;

/** An event with its sign settled, and how to find it between samples. */
enum Feature {
  PEAK(1),
  TROUGH(-1),
  RISE(1),
  FALL(-1);

  /** How many samples {@link #residual} reads on each side. */
  static final int REACH = 3;

  private static final double[] SLOPE = {3 / 4.0, -3 / 20.0, 1 / 60.0};

  private final int sign;

  Feature(int sign) {
    this.sign = sign;
  }

  static List<Feature> of(Event event) {
    return switch (event) {
      case PEAK -> List.of(PEAK);
      case TROUGH -> List.of(TROUGH);
      case ZERO -> List.of(RISE, FALL);
    };
  }

  /** The fractional indices at which it occurs, within so many samples of a place. */
  List<Double> near(float[] samples, double place, double distance) {
    List<Double> found = new ArrayList<>();
    int last = (int) Math.min(samples.length - 2, place + distance + 1);
    for (int i = (int) Math.max(1, place - distance - 1); i <= last; i++) {
      if (occursAt(samples, i)) {
        double index = i + offset(samples, i);
        if (Math.abs(index - place) <= distance) {
          found.add(index);
        }
      }
    }
    return found;
  }

  private boolean occursAt(float[] samples, int i) {
    float before = sign * samples[i - 1];
    float here = sign * samples[i];
    float after = sign * samples[i + 1];
    return isCrossing()
        ? after > 0 && (here < 0 || (here == 0 && before < 0))
        : here > before && here >= after;
  }

  /**
   * How far it lies below sample {@code i}: by a line or a parabola, or at the middle of a crest
   * that was clipped flat.
   */
  private double offset(float[] samples, int i) {
    if (isCrossing()) {
      return samples[i] / ((double) samples[i] - samples[i + 1]);
    }
    int end = i;
    while (end + 1 < samples.length && samples[end + 1] == samples[i]) {
      end++;
    }
    return end > i ? (end - i) / 2.0 : vertex(samples, i);
  }

  private static double vertex(float[] samples, int i) {
    double bend = (double) samples[i + 1] - 2.0 * samples[i] + samples[i - 1];
    return ((double) samples[i - 1] - samples[i + 1]) / (2 * bend);
  }

  /**
   * What is left of its offset from sample {@code i}, once the samples are shifted onto it. This is
   * one Newton step with a seven-point slope, since a parabola misplaces a lopsided crest.
   */
  double residual(float[] samples, int i) {
    return residual(samples, i, SLOPE);
  }

  /** The same with any central difference, given by its weights from lag 1 on. */
  double residual(float[] samples, int i, double[] difference) {
    double slope = 0;
    for (int lag = 1; lag <= difference.length; lag++) {
      slope += difference[lag - 1] * ((double) samples[i + lag] - samples[i - lag]);
    }
    double bend = (double) samples[i + 1] - 2.0 * samples[i] + samples[i - 1];
    double offset = isCrossing() ? -samples[i] / slope : -slope / bend;
    return Math.abs(offset) <= 0.5 ? offset : 0;
  }

  /** Its height, or a crossing's steepness; not positive for a peak that lies below zero. */
  double strength(float[] samples, double index) {
    return sign
        * (isCrossing()
            ? (double) samples[(int) index + 1] - samples[(int) index]
            : samples[(int) Math.round(index)]);
  }

  /** How well an event suits a place: the nearest wins, unless one further off is much stronger. */
  static double worth(double strength, double offset, double distance) {
    double nearness = 1 - Math.abs(offset) / distance;
    return strength * nearness * nearness;
  }

  private boolean isCrossing() {
    return this == RISE || this == FALL;
  }
}
