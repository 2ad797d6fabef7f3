package org.spectrace.core.signal;

import java.util.List;

/** The autocorrelation of some traces, which under random reflectivity is their wavelet's. */
public final class Autocorrelation {
  /** A Ricker's autocorrelation first crosses zero at this share of its period. */
  private static final double FIRST_ZERO = 0.742 / Math.PI;

  private Autocorrelation() {}

  /** The sum, over all the traces, of the products of samples {@code lag} apart. */
  public static double at(List<float[]> traces, int lag) {
    double sum = 0;
    for (float[] trace : traces) {
      for (int i = lag; i < trace.length; i++) {
        sum += (double) trace[i] * trace[i - lag];
      }
    }
    return sum;
  }

  /**
   * The period, in samples, of the Ricker wavelet whose autocorrelation first crosses zero where
   * that of some live traces does, or {@code longest} if that is shorter.
   */
  public static double period(List<float[]> traces, double longest) {
    double before = at(traces, 0);
    for (int lag = 1; lag < longest * FIRST_ZERO; lag++) {
      double here = at(traces, lag);
      if (here <= 0) {
        return (lag + here / (before - here)) / FIRST_ZERO;
      }
      before = here;
    }
    return longest;
  }
}
