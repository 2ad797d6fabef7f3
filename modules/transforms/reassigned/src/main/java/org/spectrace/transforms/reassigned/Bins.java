package org.spectrace.transforms.reassigned;

import java.util.Arrays;

/**
 * The output's frequencies. Each collects energy with a weight that falls from 1 to 0 over one bin
 * width on each side, so bins that are one width apart share all the energy between them.
 */
final class Bins {
  private final double[] frequencies;
  private final double width;

  /** Takes ascending frequencies and the width, in Hz. */
  Bins(double[] frequencies, double width) {
    this.frequencies = frequencies.clone();
    this.width = width;
  }

  double width() {
    return width;
  }

  /** Whether any bin collects energy from within a distance of a frequency. */
  boolean areNear(double frequency, double distance) {
    int row = firstFrom(frequency - distance);
    return row < frequencies.length && frequencies[row] < frequency + distance + width;
  }

  /** The first row that collects energy at a frequency or above it. */
  int firstFrom(double frequency) {
    int found = Arrays.binarySearch(frequencies, frequency - width);
    return found < 0 ? -found - 1 : found + 1;
  }

  /**
   * Adds energy at a frequency to two neighbouring samples.
   *
   * @param guess any row; the nearer to the frequency, the faster
   * @return the guess for the next call
   */
  int add(double frequency, float[][] rows, int sample, float first, float second, int guess) {
    int start = guess;
    while (start > 0 && frequencies[start - 1] > frequency - width) {
      start--;
    }
    while (start < frequencies.length && frequencies[start] <= frequency - width) {
      start++;
    }
    double perWidth = 1 / width;
    for (int row = start; row < frequencies.length && frequencies[row] < frequency + width; row++) {
      float share = (float) Math.max(0, 1 - Math.abs(frequencies[row] - frequency) * perWidth);
      rows[row][sample] += share * first;
      rows[row][sample + 1] += share * second;
    }
    return start;
  }
}
