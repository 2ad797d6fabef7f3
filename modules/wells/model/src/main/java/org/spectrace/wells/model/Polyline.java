package org.spectrace.wells.model;

import java.util.Arrays;

/** Straight lines through points whose x rises. */
final class Polyline {
  private Polyline() {}

  /** The y at an x. The first and last legs go on beyond the ends; one point gives a constant. */
  static double at(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0 || xs.length == 1) {
      return ys[Math.max(0, found)];
    }
    int end = Math.max(1, Math.min(xs.length - 1, -found - 1));
    return ys[end - 1] + (ys[end] - ys[end - 1]) * (x - xs[end - 1]) / (xs[end] - xs[end - 1]);
  }

  /** As {@link #at}, but level beyond the ends. */
  static double held(double[] xs, double[] ys, double x) {
    return at(xs, ys, Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
  }
}
