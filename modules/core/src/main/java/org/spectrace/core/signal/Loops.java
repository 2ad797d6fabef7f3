package org.spectrace.core.signal;

/**
 * The loops that have a vector and a plain form. Lanes run along time, so a sample's value does not
 * depend on where a call starts. Arrays are {@link Kernels#padded}: a loop may run past {@code
 * length}.
 */
interface Loops {
  /** How many filters of a bank are applied in one sweep. */
  int GROUP = 5;

  /** How many pairs of mirrored filters are applied in one sweep. */
  int PAIRS = 3;

  /**
   * Values within this factor of the greatest tie with it, so that rounding does not pick the peak.
   */
  float MARGIN = 1 + 2e-6f;

  /**
   * Applies {@link #GROUP} filters with even real and odd imaginary taps.
   *
   * @param origin the index in {@code signal} of the first output sample
   * @param taps for each lag from 0: each filter's real tap, then its imaginary one. Lag 0 is
   *     halved, since folding counts it twice
   * @param out the group's energy rows, then optionally its real rows and its imaginary rows
   */
  void filterGroup(float[] signal, int origin, int length, float[] taps, float[][] out);

  /**
   * Gives the energy of {@link #PAIRS} filters and of their mirror images about half of Nyquist. An
   * image's taps are the filter's conjugates, negated at odd lags, so the two share their sums.
   *
   * @param taps as for {@link #filterGroup}, but for an even number of lags
   * @param out each filter's row, then its image's
   */
  void filterPairs(float[] signal, int origin, int length, float[] taps, float[][] out);

  /**
   * For each sample, the first row that ties with the greatest value; negative if none is above 0.
   *
   * @param from the index in the rows of the sample that goes to {@code peakRows[0]}
   */
  void peakRows(float[][] rows, int from, int length, int[] peakRows);

  /** Replaces each value by the root of its positive part. */
  void roots(float[] values, int length);

  /**
   * Moves each peak to the top of its parabola. One whose neighbours are itself stays where it is.
   */
  void fitParabolas(PeakBuffer peaks, int length);
}
