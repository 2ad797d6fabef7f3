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

  private final Loops loops;
  private final float[] frequencies;
  private final boolean refine;
  private PeakBuffer peaks = new PeakBuffer(0);

  /** A finder for spectra at some ascending frequencies. */
  public PeakFinder(double[] frequencies, Refinement refinement) {
    this(frequencies, refinement, Kernels.LOOPS);
  }

  PeakFinder(double[] frequencies, Refinement refinement, Loops loops) {
    this.loops = loops;
    this.frequencies = new float[frequencies.length];
    for (int row = 0; row < frequencies.length; row++) {
      this.frequencies[row] = (float) frequencies[row];
    }
    refine = refinement == Refinement.PARABOLA;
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
    int last = frequencies.length - 1;
    for (int i = 0; i < length; i++) {
      int found = (int) peaks.rows[i];
      int row = Math.max(0, found);
      int side = refine && row > 0 && row < last ? 1 : 0;
      peaks.frequency[i] = found < 0 ? 0 : frequencies[row];
      peaks.height[i] = energy[row][from + i];
      peaks.lower[i] = energy[row - side][from + i];
      peaks.higher[i] = energy[row + side][from + i];
      peaks.down[i] = frequencies[row] - frequencies[row - side];
      peaks.up[i] = frequencies[row + side] - frequencies[row];
    }
    loops.roots(peaks.height, length);
    loops.roots(peaks.lower, length);
    loops.roots(peaks.higher, length);
    loops.fitParabolas(peaks, length);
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
