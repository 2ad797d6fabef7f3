package org.spectrace.attributes.qfactor;

import java.util.Arrays;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.step.Resolution;

/**
 * How far a spectrum stands out from those above and below it. Only a lone reflection has the
 * wavelet's spectrum; among others as strong, tuning tilts it as much as absorption does.
 *
 * @param spacing the half-width of a reflection on the plane, as a standard deviation in samples
 */
record Surroundings(int spacing) {
  /** A lone reflection has died away after so many spacings. */
  private static final int NEAREST = 3;

  /** Where the plane is read, in spacings. */
  private static final int[] PROBES = {-5, -4, -3, 3, 4, 5};

  /** The wavelet's own standard deviation, in periods of the band's lowest frequency. */
  private static final double WAVELET_PERIODS = 0.25;

  /**
   * For a band whose lowest frequency is blurred so much, and spectra so many samples apart. A
   * transform that states no blur is taken to have a window about as long as that.
   */
  static Surroundings of(double lowest, Resolution blur, int apart, Sampling sampling) {
    double spread = blur.time() > 0 ? blur.time() : apart * sampling.interval() / (2 * NEAREST);
    double width = Math.hypot(spread, WAVELET_PERIODS * 1000 / lowest) / sampling.interval();
    return new Surroundings((int) Math.min(sampling.count(), Math.ceil(width)));
  }

  /** How many samples are read on each side of a spectrum. */
  int reach() {
    return PROBES[PROBES.length - 1] * spacing;
  }

  /**
   * The energy about a column over its own, at most 1. A quiet probe is taken, so that a few other
   * lone reflections do not count.
   *
   * @param energies as {@code [frequency][column]}, of which so many columns are set
   * @param other the column of the spectrum that it is compared with, whose reflection is left out
   */
  double crowding(float[][] energies, int columns, int column, int other) {
    double[] around = new double[PROBES.length];
    int count = 0;
    for (int probe : PROBES) {
      int at = column + probe * spacing;
      if (at >= 0 && at < columns && Math.abs(at - other) >= NEAREST * spacing) {
        around[count++] = total(energies, at);
      }
    }
    Arrays.sort(around, 0, count);
    double background = around[Math.max(0, count - 1) / 4];
    double own = total(energies, column);
    return background < own ? background / own : 1;
  }

  private static double total(float[][] energies, int column) {
    double sum = 0;
    for (float[] row : energies) {
      sum += Math.max(0, row[column]);
    }
    return sum;
  }
}
