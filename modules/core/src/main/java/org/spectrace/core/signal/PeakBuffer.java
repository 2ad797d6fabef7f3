package org.spectrace.core.signal;

/**
 * The peak of each sample's spectrum and its two neighbours, in arrays that vectors can run along.
 */
final class PeakBuffer {
  final int[] rows;
  final float[] frequency;

  /** The amplitude at the peak, and at the frequencies under and over it. */
  final float[] height;

  final float[] lower;
  final float[] higher;

  /** How far those two frequencies are from the peak's. */
  final float[] down;

  final float[] up;

  PeakBuffer(int samples) {
    int length = Kernels.padded(samples);
    rows = new int[length];
    frequency = new float[length];
    height = new float[length];
    lower = new float[length];
    higher = new float[length];
    down = new float[length];
    up = new float[length];
  }
}
