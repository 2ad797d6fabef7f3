package org.spectrace.core.signal;

/**
 * Finds where a spectrum is largest, at each sample. Of energies equal to within rounding the
 * lowest frequency wins, so that the answer does not depend on the data's scale. One instance
 * serves one thread.
 */
public final class PeakFinder {
  /** How a peak is placed between the evaluated frequencies. */
  public enum Refinement {
    /** At the top of the parabola through the greatest amplitude and its two neighbours. */
    PARABOLA,
    /** At the evaluated frequency. */
    NONE
  }

  /** A row, its neighbours for the parabola, and the steps in frequency to them. */
  private record Place(int row, int lower, int higher, float frequency, float down, float up) {}

  private final Loops loops;

  /** Silence, then each row. */
  private final Place[] places;

  private PeakBuffer peaks = new PeakBuffer(0);

  /** A finder for spectra at some ascending frequencies. */
  public PeakFinder(double[] frequencies, Refinement refinement) {
    this(frequencies, refinement, Kernels.LOOPS);
  }

  PeakFinder(double[] frequencies, Refinement refinement, Loops loops) {
    this.loops = loops;
    places = new Place[frequencies.length + 1];
    places[0] = new Place(0, 0, 0, 0, 0, 0);
    for (int row = 0; row < frequencies.length; row++) {
      int side =
          refinement == Refinement.PARABOLA && row > 0 && row < frequencies.length - 1 ? 1 : 0;
      float here = (float) frequencies[row];
      places[row + 1] =
          new Place(
              row,
              row - side,
              row + side,
              here,
              here - (float) frequencies[row - side],
              (float) frequencies[row + side] - here);
    }
  }

  /**
   * Finds the peaks of {@code length} samples.
   *
   * @param energy a {@link Kernels#padded} row for each frequency, read from index {@code from}
   */
  public void find(float[][] energy, int from, int length) {
    if (peaks.rows.length < Kernels.padded(length)) {
      peaks = new PeakBuffer(length);
    }
    loops.peakRows(energy, from, length, peaks.rows);
    gather(energy, from, length);
    loops.roots(peaks.height, length);
    loops.roots(peaks.lower, length);
    loops.roots(peaks.higher, length);
    loops.fitParabolas(peaks, length);
  }

  private void gather(float[][] energy, int from, int length) {
    int[] rows = peaks.rows;
    for (int i = 0; i < length; i++) {
      Place place = places[Math.max(-1, rows[i]) + 1];
      peaks.frequency[i] = place.frequency;
      peaks.down[i] = place.down;
      peaks.up[i] = place.up;
      peaks.height[i] = energy[place.row][from + i];
      peaks.lower[i] = energy[place.lower][from + i];
      peaks.higher[i] = energy[place.higher][from + i];
    }
  }

  /** Copies {@link #frequency} for so many samples, from the i-th on, to an index of an array. */
  public void copyFrequencies(int i, int length, float[] into, int at) {
    System.arraycopy(peaks.frequency, i, into, at, length);
  }

  /** Likewise for {@link #amplitude}, times a power of two, and no more than the greatest float. */
  public void copyAmplitudes(int i, int length, float scale, float[] into, int at) {
    System.arraycopy(peaks.height, i, into, at, length);
    for (int sample = at; sample < at + length; sample++) {
      into[sample] = Math.min(into[sample] * scale, Float.MAX_VALUE);
    }
  }

  /** The peak's frequency at the i-th sample of the last search; 0 in silence. */
  public float frequency(int i) {
    return peaks.frequency[i];
  }

  /** The root of the peak's energy at the i-th sample of the last search. */
  public float amplitude(int i) {
    return peaks.height[i];
  }
}
