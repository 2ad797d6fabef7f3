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
  private float[] peakRows = {};
  private float[] peakFrequencies = {};
  private float[] peakAmplitudes = {};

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
    if (peakRows.length < Kernels.padded(length)) {
      peakRows = new float[Kernels.padded(length)];
      peakFrequencies = new float[length];
      peakAmplitudes = new float[length];
    }
    loops.peakRows(energy, from, length, peakRows);
    for (int i = 0; i < length; i++) {
      int row = (int) peakRows[i];
      peakFrequencies[i] = row < 0 ? 0 : frequencies[row];
      peakAmplitudes[i] = row < 0 ? 0 : root(energy[row][from + i]);
      if (refine && row > 0 && row < frequencies.length - 1) {
        fitParabola(i, row, root(energy[row - 1][from + i]), root(energy[row + 1][from + i]));
      }
    }
  }

  /** The peak's frequency at the i-th sample of the last search; 0 in silence. */
  public float frequency(int i) {
    return peakFrequencies[i];
  }

  /** The root of the peak's energy at the i-th sample of the last search. */
  public float amplitude(int i) {
    return peakAmplitudes[i];
  }

  private static float root(float energy) {
    return energy > 0 ? (float) Math.sqrt(energy) : 0;
  }

  private void fitParabola(int i, int row, float lower, float higher) {
    float down = frequencies[row] - frequencies[row - 1];
    float up = frequencies[row + 1] - frequencies[row];
    float rise = (peakAmplitudes[i] - lower) * up;
    float fall = (peakAmplitudes[i] - higher) * down;
    // A tie may leave the higher neighbour a hair above the peak: the top is then midway.
    fall = fall > 0 ? fall : 0;
    if (rise > 0) {
      float tilt = rise * up - fall * down;
      float offset = tilt / (2 * (rise + fall));
      peakFrequencies[i] += offset;
      peakAmplitudes[i] += offset * tilt / (2 * up * down * (up + down));
    }
  }
}
